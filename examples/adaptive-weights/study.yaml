extends: ad
tables: {id: 4, control: uraw}
algorithms:
  - {id: moead-de, name: fixed, label: Fixed, like: moea-ad}
  - {id: rvea, like: moea-ad}
  - {id: age-moea, like: moea-ad}
  - {id: age-moea-ii, like: moea-ad}
  - {id: ibea, like: moea-ad}
  - smpso
  - {class: com.example.Uraw, name: uraw, label: URAW}
