"""Speed, as ratios within one run where a baseline exists. Run `python3 dev.py benchmark`."""
