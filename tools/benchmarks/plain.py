"""The jobs as one would write them directly in Python: no checks on inputs, and only the branches that they reach."""

import math
from bisect import bisect_left
from collections.abc import Sequence

IS = {"low": 0.8, "normal": 1.0, "high": 1.15, "post_disaster": 1.25}  # and Iw
IE = {"low": 0.8, "normal": 1.0, "high": 1.3, "post_disaster": 1.5}
CW = {"sheltered": 1.0, "exposed": 0.75, "exposed_north": 0.5}
PGA_KEYS = (0.1, 0.2, 0.3, 0.4, 0.5)
F = {  # by Site Class, then period (0.2, 0.5, 1, 2 and 5 s), then PGAref
    "A": [(f,) * 5 for f in (0.69, 0.57, 0.57, 0.58, 0.61)],
    "B": [(f,) * 5 for f in (0.77, 0.65, 0.63, 0.63, 0.64)],
    "C": [(1.0,) * 5] * 5,
    "D": [(1.24, 1.09, 1.00, 0.94, 0.90), (1.47, 1.30, 1.20, 1.14, 1.10), (1.55, 1.39, 1.31, 1.25, 1.21),
          (1.57, 1.44, 1.36, 1.31, 1.27), (1.58, 1.48, 1.41, 1.37, 1.34)],
    "E": [(1.64, 1.24, 1.05, 0.93, 0.85), (2.47, 1.80, 1.48, 1.30, 1.17), (2.81, 2.08, 1.74, 1.53, 1.39),
          (2.90, 2.24, 1.92, 1.72, 1.58), (2.93, 2.40, 2.14, 1.96, 1.84)],
}  # fmt: skip
RD_RO = 2.0 * 1.3
SLOPES, CPCG = (20.0, 30.0, 45.0, 90.0), (-2.0, 0.5, 0.5, 1.3)
CPI = {"1": 0.0, "2": 0.3, "3": 0.7}


def interpolate(x: float, keys: Sequence[float], values: Sequence[float]) -> float:
    if x <= keys[0]:
        return values[0]
    if x >= keys[-1]:
        return values[-1]
    at = bisect_left(keys, x)
    return values[at - 1] + (values[at] - values[at - 1]) * (x - keys[at - 1]) / (keys[at] - keys[at - 1])


def snow(
    Ss: float, Sr: float, length: float, width: float, slope: float, slippery: bool, importance: str, exposure: str
) -> float:
    w = min(length, width)
    lc = 2 * w - w * w / max(length, width)
    Cw = CW[exposure] if importance in ("low", "normal") else 1.0
    Cb = 0.8 if lc <= 70 / Cw**2 else (1 - (1 - 0.8 * Cw) * math.exp(-(lc * Cw**2 - 70) / 100)) / Cw
    if slippery:
        Cs = 1.0 if slope <= 15 else (60 - slope) / 45 if slope <= 60 else 0.0
    else:
        Cs = 1.0 if slope <= 30 else (70 - slope) / 40 if slope <= 70 else 0.0
    term = Ss * Cb * Cw * Cs
    return IS[importance] * (term + min(Sr, term))


def earthquake(
    PGA: float, Sa0p2: float, Sa0p5: float, Sa1p0: float, Sa2p0: float, Sa5p0: float,
    height: float, weight: float, site_class: str, importance: str,
) -> float:  # fmt: skip
    reference = 0.8 * PGA if Sa0p2 / PGA < 2 else PGA
    F02, F05, F1, F2, F5 = (interpolate(reference, PGA_KEYS, row) for row in F[site_class])
    S05, S1, S2 = F05 * Sa0p5, F1 * Sa1p0, F2 * Sa2p0
    S02 = max(F02 * Sa0p2, S05)
    beyond = interpolate(S02 / (F5 * Sa5p0), (40, 65), (0, 1))
    SMv1, SMv2 = S1 * (1 + 0.04 * beyond), S2 * (1 + 0.07 * beyond)
    SMv = interpolate(0.025 * height, (0.2, 0.5, 1.0, 2.0), (S02, S05, SMv1, SMv2))
    return max(SMv2, min(SMv, max(2 / 3 * S02, S05))) * IE[importance] * weight / RD_RO


def exposure_factor(h: float, terrain: str) -> float:
    factor: float = max((h / 10) ** 0.2, 0.9) if terrain == "open" else max(0.7 * (h / 12) ** 0.3, 0.7)
    return factor


def wind(q: float, height: float, slope: float, rise: float, terrain: str, openings: str, importance: str) -> float:
    Ce = exposure_factor(max(height + rise / 2 if slope >= 7 else height, 6), terrain)
    Cei = exposure_factor(max(height / 2, 6), terrain)
    return IS[importance] * q * (Ce * interpolate(slope, SLOPES, CPCG) - Cei * 2 * CPI[openings])
