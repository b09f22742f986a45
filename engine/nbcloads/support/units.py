"""Units: reading them, converting what users type, and choosing the imperial unit to show."""

import math
import re
from functools import lru_cache

from nbcloads.support.errors import Error, quoted
from nbcloads.support.numbers import PLAIN_NUMBER, finite, parse_number

Dimension = tuple[tuple[str, float], ...]
Unit = tuple[float, Dimension]  # its size in m, kN and s, and the powers of those
ANY = "any"

_FOOT, _INCH, _POUND = 0.3048, 0.0254, 0.45359237 * 9.80665e-3
_KINDS: tuple[tuple[str, dict[str, float], dict[str, float]], ...] = (
    ("a length", {"m": 1}, {
        "m metre metres meter meters": 1, "mm": 1e-3, "cm": 1e-2, "km": 1e3, "ft foot feet ' ′ ’": _FOOT,
        'in inch inches " ″ ”': _INCH, "yd": 3 * _FOOT, "mi mile miles": 5280 * _FOOT}),
    ("an area", {"m": 2}, {"sf sqft": _FOOT**2, "sqm": 1}),
    ("a volume", {"m": 3}, {"cf": _FOOT**3}),
    ("a force", {"kN": 1}, {
        "kN": 1, "N": 1e-3, "MN": 1e3, "lb lbs lbf": _POUND, "kip kips": 1e3 * _POUND,
        "kgf": 9.80665e-3, "tf": 9.80665}),
    ("a pressure", {"kN": 1, "m": -2}, {
        "kPa": 1, "Pa": 1e-3, "MPa": 1e3, "GPa": 1e6, "psf": _POUND / _FOOT**2, "ksf": 1e3 * _POUND / _FOOT**2,
        "psi": _POUND / _INCH**2, "ksi": 1e3 * _POUND / _INCH**2}),
    ("a line load", {"kN": 1, "m": -1}, {"plf": _POUND / _FOOT, "klf": 1e3 * _POUND / _FOOT}),
    ("a specific weight", {"kN": 1, "m": -3}, {"pcf": _POUND / _FOOT**3}),
    ("a moment", {"kN": 1, "m": 1}, {"kNm": 1, "Nm": 1e-3}),
    ("a time", {"s": 1}, {"s sec second seconds": 1, "min": 60, "h hr": 3600}),
    ("a frequency", {"s": -1}, {"Hz": 1}),
    ("a speed", {"m": 1, "s": -1}, {"mph": 0.44704, "kph kmh": 1 / 3.6, "fps": _FOOT}),
    ("a mass", {"kN": 1, "m": -1, "s": 2}, {"t tonne tonnes": 1, "kg": 1e-3}),
    ("an angle", {"deg": 1}, {"deg degree degrees ° º": 1, "rad": 180 / math.pi}),
    ("an acceleration in g", {"g": 1}, {"g": 1}),
    ("a pure number", {}, {"%": 0.01, "1": 1}),
)  # fmt: skip
_ATOMS: dict[str, Unit] = {
    name.casefold(): (size, tuple(sorted(powers.items())))
    for _, powers, sizes in _KINDS
    for names, size in sizes.items()
    for name in names.split()
}
_IMPERIAL = {
    "m": "ft", "mm": "in", "km": "mi", "m2": "ft2", "mm2": "in2", "m3": "ft3", "mm3": "in3", "mm4": "in4",
    "kPa": "psf", "Pa": "psf", "MPa": "ksi", "GPa": "ksi", "kN": "kip", "N": "lb", "kN/m": "plf", "kN/m3": "pcf",
    "kN·m": "kip·ft", "kN/mm": "kip/in", "m/s": "ft/s", "km/h": "mph",
}  # fmt: skip
_NUMBER = r"[-+−–]?[0-9.,][0-9.,_ \xa0\u202f\u2009]*(?:['’][0-9]{3}[0-9.,]*)*(?:[eE][-+]?[0-9]+)?"


def combine(first: Dimension, second: Dimension, power: float = 1) -> Dimension:
    """The dimension of `first * second^power`."""
    powers = dict(first)
    for name, exponent in second:
        powers[name] = round(powers.get(name, 0) + exponent * power, 6)
    return tuple(sorted((name, exponent) for name, exponent in powers.items() if abs(exponent) > 1e-4))


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read `kN·m`, `kN/m3` or `m²`. A word that is no known unit is a dimension of its own, so packs may coin units."""
    size: float = 1.0
    dimension: Dimension = ()
    spelled = re.sub(r"(?i)\b(?:sq\.?|square) ?(ft|feet|in|m)\b", r"\g<1>2", text.strip().rstrip("."))
    spelled = spelled.translate(str.maketrans("²³⁴", "234", "()")).replace("**", "^")
    for position, side in enumerate(spelled.split("/")):
        for word in filter(None, re.split(r"[ *·⋅.]|(?<!\^)-", side)):
            powered = re.fullmatch(r"([^0-9^]+)\^?(-?[0-9])", word)
            name, power = (powered[1], int(powered[2])) if powered else (word, 1)
            atom_size, atom_dimension = _ATOMS.get(name.casefold(), (1.0, ((name, 1),)))
            power = -power if position else power
            size *= atom_size**power
            dimension = combine(dimension, atom_dimension, power)
    return size, dimension


def describe(dimension: Dimension) -> str:
    for kind, powers, _ in _KINDS:
        if dict(dimension) == powers:
            return kind
    return "in " + "·".join(name if power == 1 else f"{name}^{power:g}" for name, power in dimension)


def factor(source: str, target: str) -> float:
    """What a number in `source` is multiplied by to be in `target`."""
    if target == ANY:
        raise Error(f"Leave out the unit {quoted(source)}: this value is in any one unit, and is not converted.")
    (size, dimension), (target_size, target_dimension) = parse_unit(source), parse_unit(target)
    if dimension != target_dimension:
        known = all(name in ("m", "kN", "s", "deg", "g") for name, _ in dimension)
        found = f"{quoted(source)} is {describe(dimension)}" if known else f"{quoted(source)} is not a known unit"
        wanted = f"Give it in {target} or a like unit." if target else "Leave out the unit."
        raise Error(f"{found}, but this value is {describe(target_dimension)}. {wanted}")
    return size / target_size


def parse_quantity(text: str, unit: str, decimal: str | None = None) -> float:
    """Read `9`, `30 ft`, `30'-6"`, `2,4 kPa` or, for an angle, `4:12`, and give the number in `unit`."""
    text = text.strip()
    if PLAIN_NUMBER.fullmatch(text):
        return parse_number(text, decimal)
    if len(text) > 80:
        raise Error(f"{quoted(text)} is not a number.")
    if unit == "deg":
        pitch = re.fullmatch(rf"({_NUMBER})(?:(?:[:/]|in) *({_NUMBER})|%)", text)
        if pitch:
            rise, run = parse_number(pitch[1], decimal), parse_number(pitch[2], decimal) if pitch[2] else 100
            if run <= 0:
                raise Error(f"The pitch {quoted(text)} has no run. Write rise:run, as in 4:12.")
            return math.degrees(math.atan(rise / run))
    feet = re.fullmatch(r"([0-9]+) *(?:ft|['′’])[ -]*([0-9]{1,2}(?:\.[0-9]+)?) *(?:in|[\"″”]|'')?", text)
    if feet:
        return finite((float(feet[1]) + float(feet[2]) / 12) * factor("ft", unit))
    parts = re.fullmatch(rf"({_NUMBER})([^-+0-9:/.,].*)?", text)
    if not parts:
        example = f", such as 2.5 or 2.5 {unit}" if unit not in ("", ANY) else ", such as 2.5"
        raise Error(f"{quoted(text)} is not a number. Give a figure{example}.")
    number = parse_number(parts[1], decimal)
    return finite(number * factor(parts[2].strip(), unit)) if parts[2] else number


@lru_cache(maxsize=256)
def display_unit(unit: str, system: str) -> tuple[float, str]:
    """The factor and label with which to show a value of this unit under `si` or `imperial`."""
    if unit == ANY:
        return 1.0, ""
    if system == "imperial":
        for metric, imperial in _IMPERIAL.items():
            if parse_unit(metric) == parse_unit(unit):
                return factor(unit, imperial), imperial
    return 1.0, unit
