"""The parts of tools/bench_report.py.

- `record`: the file of measurements, and how a new run enters it.
- `ratios`: what counts as faster, a tie and slower, and how a ratio is worded.
- `processors`: the marks that say where a figure was measured.
- `tables`: docs/benchmarks.md, which has every row.
- `summary` and `losses`: the two tables of docs/performance.md.
- `chart`: docs/performance.svg.
"""
