import os
import subprocess
import sys

import pytest

from kit import ROOT


@pytest.mark.skipif(os.name == "nt", reason="peak memory is read with the resource module")
def test_the_benchmark_runs_and_its_rivals_agree_with_the_rules():
    command = [sys.executable, ROOT / "tools" / "benchmark.py", "--scale", "0.001"]
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "engine")}
    done = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    titles = ("One warm case", "1,000 cases, words vary too", "Whole process", "`nbc batch`", "From 2 to 20")
    assert all(f"| {title}" in done.stdout for title in titles)
