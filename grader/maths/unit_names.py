"""Which unit words we read, and what Pint says each one is. This is the only module that uses Pint.

The list is our own because Pint's parser mis-marks: to it `Nm` is a yarn count and `Pas` is pascals.
"""

from functools import cache
from typing import NamedTuple

from grader.cache import remembered

BASE_UNITS = ("kg", "m", "s", "A", "K", "mol", "cd")
_BASE_DIMENSIONS = ("mass", "length", "time", "current", "temperature", "substance", "luminosity")

_PREFIXES = {
    "f": ("femto", 1e-15),
    "p": ("pico", 1e-12),
    "n": ("nano", 1e-9),
    "μ": ("micro", 1e-6),
    "m": ("milli", 1e-3),
    "c": ("centi", 1e-2),
    "d": ("deci", 1e-1),
    "h": ("hecto", 1e2),
    "k": ("kilo", 1e3),
    "M": ("mega", 1e6),
    "G": ("giga", 1e9),
    "T": ("tera", 1e12),
}

# Symbol | Pint's name | the prefixes it takes | other symbols | names, which may be plural.
_TABLE = """
m    | meter          | fpnμmcdkM |          | metre meter
g    | gram           | nμmkM     |          | gram gramme
s    | second         | fpnμm     | sec      | second
A    | ampere         | pnμmkM    |          | ampere amp
K    | kelvin         | μm        | °K       | kelvin
mol  | mole           | μmk       |          | mole
cd   | candela        |           |          | candela
N    | newton         | nμmkMG    |          | newton
Pa   | pascal         | μmhkMGT   |          | pascal
J    | joule          | pnμmkMGT  |          | joule
W    | watt           | pnμmkMGT  |          | watt
V    | volt           | nμmkM     |          | volt
VA   | volt_ampere    | kM        | var      |
Ω    | ohm            | μmkMG     | ohm Ohm Omega | ohm
S    | siemens        | μm        |          | siemens
C    | coulomb        | pnμmk     |          | coulomb
F    | farad          | fpnμm     |          | farad
H    | henry          | nμm       |          | henry henrie
T    | tesla          | nμm       |          | tesla
Wb   | weber          | μm        |          | weber
Hz   | hertz          | mkMGT     |          | hertz
eV   | electron_volt  | mkMG      |          | electronvolt
cal  | calorie        | k         |          | calorie
L    | liter          | μmcdM     | l        | litre liter
bar  | bar            | mk        |          | bar
P    | poise          | c         |          | poise
St   | stokes         | c         |          | stokes
t    | metric_ton     | kM        |          | tonne
rad  | radian         | μm        |          | radian rad
deg  | degree         |           | °        | degree deg
rev  | revolution     |           |          | revolution rev
rpm  | revolution/minute | k      | RPM r.p.m |
rps  | revolution/second |        |          |
cycle | revolution    |           |          | cycle
min  | minute         |           |          | minute min
h    | hour           |           | hr       | hour hr
day  | day            |           |          | day
week | week           |           |          | week
year | year           |           | yr       | year yr
°C   | delta_degC     |           | degC     | celsius centigrade
°F   | delta_degF     |           | degF     | fahrenheit
°R   | degree_Rankine |           | degR     | rankine
atm  | atmosphere     |           |          | atmosphere
mmHg | mmHg           |           |          |
torr | torr           |           | Torr     |
kph  | kilometer/hour |           | kmph kmh |
mph  | mile/hour      |           |          |
knot | knot           |           |          | knot
in   | inch           |           |          | inch inche
thou | thou           |           |          |
ft   | foot           |           |          | foot feet
yd   | yard           |           |          | yard
mi   | mile           |           |          | mile
lb   | pound          |           | lbm lbs  | pound
oz   | ounce          |           |          | ounce
slug | slug           |           |          | slug
lbf  | pound_force    |           |          |
kgf  | kilogram_force |           |          |
kip  | kip            |           |          | kip
psi  | psi            | M         |          |
ksi  | ksi            |           |          |
hp   | horsepower     |           | bhp      | horsepower
Btu  | Btu            |           | BTU      |
gal  | gallon         |           |          | gallon
ha   | hectare        |           |          | hectare
cc   | cubic_centimeter |         |          |
Å    | angstrom       |           |          | angstrom
%    | percent        |           |          |
ppm  | ppm            |           |          |
strain | dimensionless | μm       | ε        | strain
"""
_ROWS = [[cell.strip() for cell in line.split("|")] for line in _TABLE.strip().split("\n")]
_WORDS = {
    "micron": "μm",
    "microns": "μm",
    "kilohm": "kΩ",
    "megohm": "MΩ",
    "secs": "s",
    "mpa": "MPa",
    "mhz": "MHz",
    "kgs": "kg",
    "kms": "km",
    "mms": "mm",
    "cms": "cm",
    "MM": "mm",
}

# Units that engineers run together, as in kNm: any of the first, then any of the second.
_RUN_TOGETHER = (
    ("N", "m mm cm s ms"),
    ("Pa", "s m"),
    ("W", "h hr s m"),
    ("A", "h s"),
    ("V", "s m"),
    ("J", "s kg K"),
    ("Ω", "m cm"),
    ("kg", "m mm cm K °C"),
    ("mol", "K"),
    ("rad", "s"),
    ("lbf", "ft in"),
    ("ft", "lbf lb"),
    ("lb", "ft"),
)


class Atom(NamedTuple):
    """One unit word: its size in SI, its dimensions, and the symbol without its prefix."""

    factor: float
    dimensions: tuple[float, ...]
    stem: str


@cache
def atoms() -> dict[str, Atom]:
    """Every unit by its proper symbol."""
    table = {}
    definitions = remembered(_TABLE, _ask_pint, library="pint")
    for (stem, _, prefixes, _, _), (factor, dimensions) in zip(_ROWS, definitions, strict=True):
        for prefix in prefixes:
            table[prefix + stem] = Atom(factor * _PREFIXES[prefix][1], tuple(dimensions), stem)
        table[stem] = Atom(factor, tuple(dimensions), stem)
    return table


def _ask_pint() -> list[tuple[float, list[float]]]:
    from pint import UnitRegistry

    registry: UnitRegistry[float] = UnitRegistry()
    in_si = [registry.Quantity(1.0, row[1]).to_base_units() for row in _ROWS]
    return [
        (float(unit.magnitude), [float(unit.dimensionality[f"[{name}]"].real) for name in _BASE_DIMENSIONS])
        for unit in in_si
    ]


@cache
def spellings() -> dict[str, tuple[str, ...]]:
    """Each word that we read, to the proper symbols of the units that it multiplies."""
    words: dict[str, tuple[str, ...]] = {word: (symbol,) for word, symbol in _WORDS.items()}
    for stem, _, prefixes, others, names in _ROWS:
        for prefix in ("", *prefixes):
            letters = ("μ", "u", "mu") if prefix == "μ" else (prefix,)
            spelt = _PREFIXES[prefix][0] if prefix else ""
            forms = [letter + symbol for letter in letters for symbol in (stem, *others.split())]
            forms += [
                start + name + s for start in {spelt, prefix} for name in names.split() for s in ("", "s")
            ]
            words.update(dict.fromkeys(forms, (prefix + stem,)))
    singles = dict(words)
    for first, seconds in _RUN_TOGETHER:
        for word, (symbol,) in singles.items():
            if first in (symbol, atoms()[symbol].stem) and len(word) <= len(symbol) + 2:
                for second in seconds.split():
                    words.setdefault(word + second, (symbol, second))
    return words | {"Nms": ("N", "m", "s")}


@cache
def by_lower_case() -> dict[str, list[str]]:
    words: dict[str, list[str]] = {}
    for word in spellings():
        words.setdefault(word.lower(), []).append(word)
    return words
