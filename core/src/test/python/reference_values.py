"""Prints the values of special functions that the numerical tests compare with. Needs mpmath.

    python3 core/src/test/python/reference_values.py > core/src/test/resources/reference-values.txt

A line holds a function's name, its arguments and its value; a complex number is written re,im.
"""
import itertools
import random

from mpmath import mp

mp.dps = 40
random.seed(1)

POINTS = [0.3, -0.7, 1e-9, 0.999, 1.001, 2.5, -6, 30, -45, 400, 0.5 + 0.866j, 1.4 - 0.01j, -3 + 0.2j, -2j, 9 + 14j, -20 - 31j]
FAR = [1e12, -1e12]
ORDERS = [(0,), (1,), (-3,), (1 / 3,), (-2.5,), (25,), (0.5 + 2j,)]
GAUSS = [
    (5 / 42, 11 / 42, 2 / 3), (0.5, 0.5, 1), (1 / 12, 5 / 12, 1), (1, 1, 2), (1.5, 2.5, 2), (-0.5, 0.5, 3), (0.25, 3.25, -4.5),
    (-3, 4, 1), (-20, 21, 1), (-2, 0.5, -4), (2.25, 0.3, 0.25), (0.5 + 1j, 0.5 - 1j, 1), (0.3 - 2j, 1.7, 0.4 + 1j), (10.5, -9.5, 3.25),
]  # fmt: skip
KUMMER = [(0.5, 1.5), (1 / 3, 2), (-2.5, 0.5), (3, 1), (-12, 1), (-1, -3), (1 + 2j, 2), (7.25, -3.5)]
BOREL = [(0.5, 0.5), (1, 1), (1 / 3, -1.25), (-3, 2.5), (2 + 1j, 1 + 1j), (6.5, 4)]
ONE_ARGUMENT = "exp log sin cos sinh cosh asin acos atan asinh atanh erf erfi gamma ei airyai airybi"


def borel(a, b, z):
    w = -1 / z
    return w**a * mp.hyperu(a, 1 + a - b, w)


def show(z):
    z = mp.mpc(z)
    return mp.nstr(z.real, 17) + ("," + mp.nstr(z.imag, 17) if z.imag else "")


def table(name, function, parameters, points):
    for fixed, z in itertools.product(parameters, points):
        arguments = [mp.mpmathify(a) for a in (*fixed, z)]
        if name == "gamma" and mp.isnpint(z):
            continue
        value = function(*arguments)
        if abs(value) < 1e300 and abs(value) > 1e-300:
            print(name, *(repr(complex(a).real) + (f",{complex(a).imag!r}" if a.imag else "") for a in arguments), show(value))


for name in ONE_ARGUMENT.split():
    table(name, getattr(mp, name), [()], POINTS + [3j, -1.5])
for name in "besselj bessely besseli besselk".split():
    table(name, getattr(mp, name), ORDERS, random.sample(POINTS, 11))
table("2F1", mp.hyp2f1, GAUSS, POINTS + FAR)
table("1F1", mp.hyp1f1, KUMMER, POINTS + [-1e6])
table("0F1", mp.hyp0f1, [(1,), (2 / 3,), (-4.5,), (2 - 3j,)], POINTS + [-1e6])
table("2F0", borel, BOREL, POINTS + [-0.01, 0.04])
