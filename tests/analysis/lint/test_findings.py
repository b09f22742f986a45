"""Each kind of fault, planted in a small sound pack or in an overlay, is reported with its file and line."""

import pytest

from kit import EXAMPLES, nbc, write, write_pack

RULES = """\
sources:
  book: {title: A book}
defaults: {evidence: text, source: book}
inputs:
  beam.span: {title: Span, unit: m, above: 0}
rules:
  beam.depth:
    unit: m
    cite: Page 1
    cases:
      - {when: span <= 6, formula: span / ratio}
      - {when: span > 6, formula: span / 15}
  beam.ratio:
    internal: true
    cite: Page 2
    table:
      columns: {by: span, at: [2, 6], between: linear, outside: hold}
      values: [24, 20]
  beam.fatigue: {internal: true, cite: Page 4, not_covered: Fatigue is left out.}
checks:
  beam.long: {when: span > 10, message: It is long., cite: Page 3}
summaries:
  beam.sizes: {title: Sizes, values: [depth]}
"""
CASES = """\
defaults: {source: Arithmetic}
examples:
  - name: Short
    project: {beam: {span: 6}}
    expect: {beam.depth: 0.3, beam.ratio: 20}
    no_notices: [beam.long]
    refuse: {beam.fatigue: left out}
  - name: Long
    project: {beam: {span: 15}}
    expect: {beam.depth: 1}
    notices: [beam.long]
"""


def check(folder, rules=RULES, cases=CASES):
    pack = write_pack(folder, rules)
    write(pack / "beam.examples.yaml", cases)
    return nbc("check", pack)


def test_the_sound_pack_is_clean(tmp_path):
    run = check(tmp_path)
    assert (run.status, run.out) == (0, "4 rules and 2 examples checked: no problems.\n")


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("    unit: m\n", "    units: m\n", 8, "unknown key 'units'"),
        ("cite: Page 1", "cite: [Page 1", 9, "not valid YAML"),
        ("span / 15", "spam / 15", 12, "Unknown name spam. Did you mean span?"),
        ("by: span", "by: depth", 7, "A cycle: beam.depth -> beam.ratio -> beam.depth"),
        ("span / 15", "span * span", 12, "is an area"),
        ("span > 6,", "span > 7,", 7, "gap: none holds, for example when span = 6.5"),
        ("span > 6,", "span > 5,", 12, "overlap: both hold, for example when span = 5.5"),
        ("[24, 20]", "[24]", 18, "ragged"),
        ("at: [2, 6]", "at: [6, 2]", 17, "unsorted"),
        ("    cite: Page 2\n", "", 13, "no citation"),
        ("cite: Page 2\n", "cite: Page 2\n    source: boook\n", 13, "Unknown source boook. Did you mean book?"),
        (", source: book}", "}", 7, "no source"),
        ("span / ratio", "span / 20", 13, "beam.ratio: This internal rule is unused"),
        ("inputs:\n", "inputs:\n  beam.width: {unit: m}\n", 5, "beam.width: This input is unused"),
        ("sources:\n", "sources:\n  spare: {title: Spare}\n", 2, "The source spare is unused"),
        ("values: [depth]", "values: [dept]", 23, "Unknown name dept"),
        ("summaries:", "diagrams:\n  beam.shape: {kind: plan, title: Shape}\nsummaries:", 23, "needs unit and shapes"),
    ],
)
def test_a_fault_in_the_rules(tmp_path, old, new, line, words):
    run = check(tmp_path, RULES.replace(old, new))
    assert run.status == 1
    assert any(f"rules.yaml:{line}: " in found and words in found for found in run.out.splitlines()), run.out


@pytest.mark.parametrize(
    ("old", "new", "where", "words"),
    [
        ("0.3, beam.ratio: 20", "0.4, beam.ratio: 21", "examples.yaml:5", "got 0.3, expected 0.4. beam.ratio: got 20"),
        ("no_notices: [beam.long]", "no_notices: [beam.lung]", "examples.yaml:6", "Did you mean beam.long?"),
        ("    refuse: {beam.fatigue: left out}\n", "", "rules.yaml:19", "No example reaches this rule"),
    ],
)
def test_a_fault_in_the_examples_is_one_line(tmp_path, old, new, where, words):
    run = check(tmp_path, cases=CASES.replace(old, new))
    found, total = run.out.splitlines()
    assert f"{where}: " in found
    assert words in found
    assert (run.status, total[-10:]) == (1, "1 problem.")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("defaults: {source: Arithmetic}\n", "", "examples.yaml:2: Short: It has no source"),
        ("name: Long\n", "name: Long\n    editions: [demoo]\n", "examples.yaml:9: Long: It can never run under demoo"),
        ("expect: {beam.depth: 1}", "expects: {beam.depth: 1}", "examples.yaml:10: examples has an unknown key"),
        ("span: 15", "span: 5", "rules.yaml:12: beam.depth: No example reaches case 2 (when span > 6)"),
        ("span: 15", "span: 9", "rules.yaml:21: beam.long: No example reaches this check"),
    ],
)
def test_other_faults_in_the_examples(tmp_path, old, new, words):
    run = check(tmp_path, cases=CASES.replace(old, new))
    assert run.status == 1
    assert words in run.out


def test_what_cannot_be_found_is_the_commands_fault(tmp_path):
    assert nbc("check", "1995").status == 2
    assert nbc("check", tmp_path).status == 2
    assert "Did you mean snow?" in nbc("check", "2020", "--only", "snwo").err
    assert nbc("check", write_pack(tmp_path, "rules:", manifest="extends: nbc1995")).status == 1


def test_the_example_overlay_is_clean_and_init_copies_it(tmp_path):
    assert nbc("init", "office-overlay", "-o", tmp_path / "ours").status == 0
    for folder in (EXAMPLES / "office-overlay", tmp_path / "ours"):
        run = nbc("check", folder)
        assert (run.status, run.out) == (0, "3 rules and 5 examples checked: no problems.\n")
    assert "exists already" in nbc("init", "office-overlay", "-o", tmp_path / "ours").err


@pytest.mark.parametrize(
    ("name", "meant"),
    [("snow.Cbb", "snow.Cb"), ("snow.cb", "snow.Cb"), ("snwo.Cb", "snow.Cb"), ("seismic.Rd", "<sfrs>.Rd")],
)
def test_an_overlays_misspelt_replacement(tmp_path, name, meant):
    pack = write_pack(tmp_path, f"rules: {{{name}: {{formula: 1.0, cite: Ours}}}}", manifest="extends: nbc2020")
    (found,) = [line for line in nbc("check", pack).out.splitlines() if "Did you mean to replace" in line]
    assert found.endswith(f"{meant}?")


def test_a_new_rule_that_builds_on_its_namesake_is_no_slip(tmp_path):
    pack = write_pack(tmp_path, "rules: {snow.Cb2: {formula: 2 * Cb, cite: Ours}}", manifest="extends: nbc2020")
    assert "Did you mean" not in nbc("check", pack).out


def test_a_new_choice_opens_a_gap_in_an_inherited_rule(tmp_path):
    rules = "inputs: {building.importance: {choices: [low, normal, high, post_disaster, vital]}}"
    run = nbc("check", write_pack(tmp_path, rules, manifest="extends: nbc2020"))
    assert "gap: none holds, for example when importance = vital" in run.out
