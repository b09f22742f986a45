"""Run terms for a block of cases with NumPy. Text is held as codes, and a value that all cases share as one element."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from nbcloads.evaluation.compiled.operations import BOOLEAN, CODE, NUMBER, RISKY, STOP, TEXT, forgiving
from nbcloads.evaluation.compiled.targets import Targets
from nbcloads.evaluation.compiled.terms import Term, in_order
from nbcloads.formula.functions import ABSOLUTE_NOISE, RELATIVE_NOISE, just_above, just_below

Array = np.ndarray[Any, Any]
BLOCK = 16_384  # so that the arrays in use stay in the processor's cache
_TYPES = {NUMBER: np.float64, BOOLEAN: np.bool_, TEXT: np.intp, CODE: np.intp, STOP: np.intp}
_FEW_BOUNDS = 60


class Coded(NamedTuple):
    """A column of free text."""

    codes: Array
    words: Sequence[str]


class Vocabulary:
    def __init__(self, words: Sequence[str] = ()) -> None:
        self.codes = {word: code for code, word in enumerate(words)}

    def encode(self, words: Sequence[str]) -> Array:
        codes = self.codes
        return np.array([codes.setdefault(word, len(codes)) for word in words], np.intp)

    def decode(self, codes: Array) -> Array:
        return np.array(list(self.codes), object)[codes]


def _below(limit: Array) -> Array:
    lower: Array = np.minimum(limit * (1 - RELATIVE_NOISE), limit * (1 + RELATIVE_NOISE))
    return np.subtract(lower, ABSOLUTE_NOISE, out=lower)


def _above(limit: Array) -> Array:
    upper: Array = np.maximum(limit * (1 - RELATIVE_NOISE), limit * (1 + RELATIVE_NOISE))
    return np.add(upper, ABSOLUTE_NOISE, out=upper)


def _tan(degrees: Array) -> Any:
    turned = degrees % 180
    return np.tan(np.radians(degrees)) / ((turned < just_below(90.0)) | (turned > just_above(90.0)))


def _select(condition: Array, first: Array, second: Array) -> Array:
    count = np.count_nonzero(condition)
    return first if count == len(condition) else np.where(condition, first, second) if count else second


def _slot(bounds: tuple[float, ...], values: Array) -> Array:
    if len(bounds) > _FEW_BOUNDS:
        return np.searchsorted(bounds, values, "right")
    slots = np.zeros(len(values), np.uint8)  # counting is quicker than searching
    for bound in bounds:
        slots += (values >= bound).view(np.uint8)
    return slots


def _index(sizes: Sequence[int], *axes: Array) -> Array:
    kind: Any = np.uint8 if math.prod(sizes) < 256 else np.int32
    index: Array = axes[0].astype(kind, copy=False)
    for size, axis in zip(sizes[1:], axes[1:], strict=True):
        index = index * kind(size) + axis.astype(kind, copy=False)
    return index.astype(np.intp)


def distinct_rows(columns: Sequence[Array], count: int) -> tuple[Array, Array]:
    """A row that stands for each distinct combination of values, and for each row the number of its combination."""
    key, size = np.zeros(count, np.intp), 1
    for column in columns:
        if len(column) == 1:
            continue
        if column.dtype.kind == "f" or (width := int(column.max()) + 1) > BLOCK:
            values, column = np.unique(column, return_inverse=True)
            width = len(values)
        if size * width > 2**60:
            values, key = np.unique(key, return_inverse=True)
            size = len(values)
        key, size = key * width + column, size * width
    if size > 4 * BLOCK:
        return np.unique(key, return_index=True, return_inverse=True)[1:]
    rows = np.full(size, -1)
    rows[key[::-1]] = np.arange(count - 1, -1, -1)
    return rows[rows >= 0], (np.cumsum(rows >= 0) - 1)[key]


def _apply(term: Term, vocabulary: Vocabulary, *columns: Array) -> Array:
    rows, inverse = distinct_rows(columns, max(map(len, columns)))
    arguments = []
    for arg, column in zip(term.args, columns, strict=True):
        values = np.broadcast_to(column, inverse.shape)[rows]
        arguments.append((vocabulary.decode(values) if arg.kind == TEXT else values).tolist())
    results = list(map(forgiving(term.op, term.data, term.kind), *arguments))
    return (vocabulary.encode(results) if term.kind == TEXT else np.array(results, _TYPES[term.kind]))[inverse]


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power, "neg": np.negative,
    "min": np.minimum, "max": np.maximum, "abs": np.abs, "sqrt": np.sqrt, "exp": np.exp, "ln": np.log,
    "log10": np.log10, "<": np.less, "<=": np.less_equal, "same": np.equal, "not": np.logical_not,
    "below": _below, "above": _above, "tan": _tan, "select": _select,
    "floor": lambda x: np.floor(_above(x)),
    "ceil": lambda x: np.ceil(_below(x)),
    "sin": lambda x: np.sin(np.radians(x)),
    "cos": lambda x: np.cos(np.radians(x)),
    "asin": lambda x: np.degrees(np.arcsin(x)),
    "acos": lambda x: np.degrees(np.arccos(x)),
    "atan": lambda x: np.degrees(np.arctan(x)),
    "not_finite": lambda x: ~np.isfinite(x),
}  # fmt: skip


def _logic(condition: Array, first: Array, second: Array) -> Any:
    if len(condition) == 1:
        return first if condition[0] else second
    if len(second) == 1:  # NumPy is slow to broadcast a boolean
        return _logic_with(~condition, bool(second[0]), first)
    if len(first) == 1:
        return _logic_with(condition, bool(first[0]), second)
    return (condition & first) | (~condition & second)


def _logic_with(condition: Array, value: bool, otherwise: Array) -> Any:
    if len(otherwise) == 1:
        return otherwise if otherwise[0] == value else condition if value else ~condition
    return condition | otherwise if value else ~condition & otherwise


class _Schedule:
    """The steps that give some terms. Slot 0 holds the vocabulary; a slot is emptied after its last use."""

    def __init__(self, roots: Sequence[Term], vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.start: list[Any] = [None]
        self.inputs: list[tuple[int, int]] = []
        self.slots: dict[Any, int] = {}
        self.steps: list[tuple[int, Callable[..., Any], list[int], list[int]]] = []
        for term in in_order(roots):
            self.add(term)
        self.outputs = [self.slots[root] for root in roots]
        kept = set(self.outputs)
        for _, _, arguments, spent in reversed(self.steps):
            spent += set(arguments) - kept
            kept.update(arguments)

    def slot(self, key: Any, value: Any = None) -> int:
        self.slots[key] = len(self.start)
        self.start.append(value)
        return self.slots[key]

    def add(self, term: Term) -> None:
        arguments = [self.slots[arg] for arg in term.args]
        function: Callable[..., Any]
        if term.op == "input":
            self.inputs.append((self.slot(term), term.data))
            return
        if term.is_tabular:
            is_text = term.kind == TEXT
            entries = self.vocabulary.encode(term.entries) if is_text else np.array(term.entries, _TYPES.get(term.kind))
            if term.op == "const":
                self.slot(term, entries)
                return
            function, arguments = self.look_up(term, entries, arguments)
        elif term.op == "apply":
            function, arguments = partial(_apply, term), [0, *arguments]
        elif term.op == "slot":
            function = partial(_slot, term.data)
        elif term.op == "has":
            function = partial(lambda flags, stops: (stops & flags) != 0, term.data)
        else:
            function = _logic if term.op == "select" and term.kind == BOOLEAN else _FUNCTIONS[term.op]
        self.steps.append((self.slot(term), function, arguments, []))

    def look_up(self, table: Term, entries: Array, axes: list[int]) -> tuple[Callable[..., Any], list[int]]:
        if table.kind == BOOLEAN and len(axes) == 1:
            for value, compare in ((True, np.equal), (False, np.not_equal)):
                if table.data.count(value) == 1:
                    return partial(compare, table.data.index(value)), axes
        if table.args not in self.slots:
            self.steps.append((self.slot(table.args), partial(_index, [axis.size for axis in table.args]), axes, []))
        return partial(entries.take, mode="clip"), [self.slots[table.args]]

    def run(self, columns: Sequence[Array | Coded]) -> tuple[list[Array], Vocabulary]:
        values = self.start.copy()
        vocabulary = values[0] = Vocabulary(list(self.vocabulary.codes))
        for slot, position in self.inputs:
            column = columns[position]
            values[slot] = vocabulary.encode(column.words)[column.codes] if isinstance(column, Coded) else column
        for slot, function, arguments, spent in self.steps:
            values[slot] = function(*[values[argument] for argument in arguments])
            for argument in spent:
                values[argument] = None
        return [values[slot] for slot in self.outputs], vocabulary


class ArrayProgram:
    def __init__(self, targets: Targets, roots: Sequence[Term], suspect: Term | None = None) -> None:
        self._roots = [targets.refused, *roots]
        self._suspect = suspect or targets.suspect
        # Arithmetic whose value was folded away must still be able to fault.
        needed = set(in_order(self._roots))
        unused = [term for term in in_order([self._suspect]) if term.op in RISKY and term not in needed]
        self._quick = _Schedule([*self._roots, *unused], Vocabulary())
        self._careful: _Schedule | None = None

    def run(self, columns: Sequence[Array | Coded]) -> tuple[Array, Array, list[Array], Vocabulary]:
        """Which cases are refused, which met doubtful arithmetic, the roots, and the words behind their codes."""
        if self._careful is None:
            try:
                with np.errstate(all="raise", under="ignore"):
                    values, vocabulary = self._quick.run(columns)
                return values[0], np.zeros(1, bool), values[1 : len(self._roots)], vocabulary
            except FloatingPointError:  # most often on a branch not taken; from now on, track where
                self._careful = _Schedule([*self._roots, self._suspect], Vocabulary())
        faults: list[str] = []
        with np.errstate(all="call", under="ignore", call=lambda fault, _: faults.append(fault)):
            values, vocabulary = self._careful.run(columns)
        return values[0], values[-1] if faults else np.zeros(1, bool), values[1:-1], vocabulary
