extends: ad
algorithms:
  - class: com.example.Rvea
    name: rvea
    label: RVEA
