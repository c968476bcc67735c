# shellcheck shell=sh
# Checks of what a study wrote, for the scripts beside this one.

# check_log FILE.log: the document fits its pages and lacks no character.
check_log() {
  if grep -E 'Float too large|Overfull \\[hv]box|Missing character' "$1" >&2; then
    echo "$1 shows a fault in the layout" >&2
    exit 1
  fi
}

# compile FOLDER NAME [ENGINE]: makes NAME.pdf from NAME.tex.
compile() {
  if ! (cd "$1" && "${3:-pdflatex}" -interaction=nonstopmode -halt-on-error "$2.tex" >/dev/null); then
    tail -n 30 "$1/$2.log" >&2
    echo "$1/$2.tex does not compile" >&2
    exit 1
  fi
  check_log "$1/$2.log"
  echo "Compiled $1/$2.pdf"
}

# open_report FOLDER VIEW CHARTS [ACTION...]: see browser.py. Debian's Selenium is for Debian's Python.
# CHROMIUM names another browser than the one on the path.
open_report() {
  page=$1/report.html
  shift
  /usr/bin/python3 .ci/browser.py "$page" "$@"
}
