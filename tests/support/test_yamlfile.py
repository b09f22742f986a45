import contextlib

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from nbcloads import Error
from nbcloads.support.files import decode
from nbcloads.support.yamlfile import MAX_BYTES, line_of, parse_yaml, read_yaml


def parse(text):
    return parse_yaml(text, "p.yaml")


def test_scalars_stay_as_typed_with_their_lines():
    data = parse("province: ON\npitch: 4:12\nclause: 4.10\nsmall: 1e-3\nnothing:\n")
    assert data == {"province": "ON", "pitch": "4:12", "clause": "4.10", "small": "1e-3", "nothing": None}
    assert line_of(data["clause"]) == 3


def test_anchors_and_merges():
    data = parse("a: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}\nc: [*a, *a]")
    assert data["b"] == {"x": "1", "y": "3"}
    assert data["c"] == [data["a"], data["a"]]


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("a: 1\nb: 2\na: 3", 3, "also on line 1"),
        ("site: {Ss: 2,4}", 1, "2.4"),
        ("site: {Ss: 2,4, Sr: 0,4}", 1, "two keys"),
        ("a:\n\tb: 1", 2, "tabs"),
        ("a: 1\nb: {c: 1\nd: 2", 2, "Close each bracket"),
        ("a: 1\nb:2\nc: 3", 2, "space after the colon"),
        ("a: !!python/object/apply:os.getcwd []", 1, "not allowed"),
        ("a: &a [*a]", 1, "finished &a"),
        ("a: 1\n---\nb: 2", 3, "second YAML document"),
        ("a: 1\nb: \x07", 2, "character"),
        ("[a]: 1", 1, "plain text"),
        ("a: " + "[" * 100_000, 1, "nesting"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_faults_name_the_line_and_the_remedy(text, line, words):
    with pytest.raises(Error, match=words) as caught:
        parse(text)
    assert caught.value.where == f"p.yaml:{line}"


def test_alias_bomb_is_refused():
    levels = [f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]" for n in range(12)]
    with pytest.raises(Error, match="aliases expanded"):
        parse("\n".join(["a0: &a0 [x]", *levels]))


def test_aliases_cannot_hide_nesting():
    with pytest.raises(Error, match="nesting"):
        parse("\n".join(["a0: &a0 [x]", *(f"a{n + 1}: &a{n + 1} [*a{n}]" for n in range(80))]))


def test_a_huge_file_is_refused(tmp_path):
    (tmp_path / "big.yaml").write_bytes(b"#" * (MAX_BYTES + 1))
    with pytest.raises(Error, match="8 MB"):
        read_yaml(str(tmp_path / "big.yaml"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_any_common_encoding(tmp_path, encoding, newline):
    (tmp_path / "p.yaml").write_bytes(f"title: École à Québec{newline}a:{newline}\xa0 b: 1".encode(encoding))
    assert read_yaml(str(tmp_path / "p.yaml")) == {"title": "École à Québec", "a": {"b": "1"}}


words = st.text(st.characters(categories=["L", "N", "P"]), min_size=1, max_size=8).filter(lambda word: word != "<<")
documents = st.recursive(words, lambda inner: st.lists(inner, max_size=4) | st.dictionaries(words, inner, max_size=4))


@given(documents, st.booleans())
def test_reads_what_pyyaml_writes(document, flow):
    assert parse(yaml.safe_dump(document, default_flow_style=flow, allow_unicode=True)) == document


@settings(max_examples=1000)
@given(st.lists(st.sampled_from([*"{}[]:,-?&*!|>'\"#%\n\t\\ a1", ": ", "<<", "&a ", "*a", "---", "\\U", "\\ud800"])))
def test_any_text_gives_data_or_an_error(pieces):
    with contextlib.suppress(Error):
        assert isinstance(parse("".join(pieces)), (dict, list, str, type(None)))


@given(st.binary(max_size=60))
def test_any_bytes_give_text_or_an_error(data):
    with contextlib.suppress(Error):
        assert "\0" not in decode(data, "p.yaml")
