"""The jobs written directly in NumPy, step by step. Each step names the inputs and earlier steps that it takes."""

import inspect
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from benchmarks.plain import CPCG, CPI, CW, IE, IS, PGA_KEYS, RD_RO, SLOPES, F

Steps = dict[str, Callable[..., Any]]
_F = np.array(list(F.values()))


def pick(choice: Any, table: Mapping[str, float]) -> Any:
    """For one word, an array of words, or the positions that OpenFisca keeps in their place."""
    if isinstance(choice, str):
        return table[choice]
    values = np.array(list(table.values()))
    if choice.dtype.kind != "U":
        return values[np.asarray(choice)]
    return np.select([choice == word for word in list(table)[1:]], list(values[1:]), values[0])


def _Cb(lc: Any, Cw: Any) -> Any:
    size = lc * Cw**2
    return np.where(size <= 70, 0.8, (1 - (1 - 0.8 * Cw) * np.exp(-(size - 70) / 100)) / Cw)


def _lc(length: Any, width: Any) -> Any:
    w = np.minimum(length, width)
    return 2 * w - w * w / np.maximum(length, width)


def _Cs(slope: Any, slippery: Any) -> Any:
    if isinstance(slippery, bool):
        return np.clip((60 - slope) / 45 if slippery else (70 - slope) / 40, 0, 1)
    return np.clip(np.where(slippery, (60 - slope) / 45, (70 - slope) / 40), 0, 1)


def _site_coefficient(period: int, row: Any, reference: Any) -> Any:
    if np.ndim(row) == 0:
        return np.interp(reference, PGA_KEYS, _F[row, period])
    # One curve for all classes, each moved along by its number.
    keys = (np.arange(len(_F))[:, None] + PGA_KEYS).ravel()
    return np.interp(row + reference, keys, _F[:, period].ravel())


def _at_period(height: Any, S02: Any, S05: Any, SMv1: Any, SMv2: Any) -> Any:
    T = np.maximum(0.025 * height, 0.2)
    later = np.where(T <= 1, S05 + (SMv1 - S05) * (T - 0.5) / 0.5, SMv1 + (SMv2 - SMv1) * (T - 1))
    return np.where(T <= 0.5, S02 + (S05 - S02) * (T - 0.2) / 0.3, later)


def _Ce(h: Any, rough: Any) -> Any:
    if np.ndim(rough) == 0:
        return np.maximum(0.7 * (h / 12) ** 0.3, 0.7) if rough else np.maximum((h / 10) ** 0.2, 0.9)
    return np.where(rough, _Ce(h, True), _Ce(h, False))


STEPS: dict[str, Steps] = {
    "snow": {
        "Is": lambda importance: pick(importance, IS),
        "lc": _lc,
        "Cw": lambda Is, exposure: np.where(Is <= 1, pick(exposure, CW), 1.0),
        "Cb": _Cb,
        "Cs": _Cs,
        "term": lambda Ss, Cb, Cw, Cs: Ss * Cb * Cw * Cs,
        "result": lambda Is, term, Sr: Is * (term + np.minimum(Sr, term)),
    },
    "earthquake": {
        "row": lambda site_class: pick(site_class, {name: row for row, name in enumerate(F)}),
        "reference": lambda PGA, Sa0p2: np.clip(np.where(Sa0p2 / PGA < 2, 0.8 * PGA, PGA), 0.1, 0.5),
        "S05": lambda row, reference, Sa0p5: _site_coefficient(1, row, reference) * Sa0p5,
        "S02": lambda row, reference, Sa0p2, S05: np.maximum(_site_coefficient(0, row, reference) * Sa0p2, S05),
        "S5": lambda row, reference, Sa5p0: _site_coefficient(4, row, reference) * Sa5p0,
        "beyond": lambda S02, S5: np.clip((S02 / S5 - 40) / 25, 0, 1),
        "SMv1": lambda row, reference, Sa1p0, beyond: (
            _site_coefficient(2, row, reference) * Sa1p0 * (1 + 0.04 * beyond)
        ),
        "SMv2": lambda row, reference, Sa2p0, beyond: (
            _site_coefficient(3, row, reference) * Sa2p0 * (1 + 0.07 * beyond)
        ),
        "SMv": _at_period,
        "limited": lambda SMv, SMv2, S02, S05: np.maximum(SMv2, np.minimum(SMv, np.maximum(2 / 3 * S02, S05))),
        "result": lambda limited, importance, weight: limited * pick(importance, IE) * weight / RD_RO,
    },
    "wind": {
        "rough": lambda terrain: pick(terrain, {"open": False, "rough": True}),
        "Ce": lambda height, rise, slope, rough: _Ce(
            np.maximum(np.where(slope >= 7, height + rise / 2, height), 6), rough
        ),
        "Cei": lambda height, rough: _Ce(np.maximum(height / 2, 6), rough),
        "net": lambda Ce, Cei, slope, openings: Ce * np.interp(slope, SLOPES, CPCG) - Cei * (2 * pick(openings, CPI)),
        "result": lambda importance, q, net: pick(importance, IS) * q * net,
    },
}


def arguments_of(step: Callable[..., Any]) -> list[str]:
    return list(inspect.signature(step).parameters)


def run(job: str, inputs: Mapping[str, Any]) -> Any:
    values = dict(inputs)
    for name, step in STEPS[job].items():
        values[name] = step(*[values[argument] for argument in arguments_of(step)])
    return values["result"]
