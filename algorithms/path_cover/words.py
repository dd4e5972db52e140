"""How the body of an N-node is laid out in paths.

The body is arranged in c chains with h holes `_`. Each of the first holes takes one of the d paths
of R, and the others close up, so the node has max(c, d + c - h) paths. With legs counted from 1:

    thin     s1 k1 _ k2 s2,  s3 k3 _ k4 s4,  ...  and, for an odd leg,  _ kl sl
    thick    s1 k3 s2 k4 ... sl k2 _
    five     v1 v2 v3 v4 v5

A doubled vertex is moved to the last leg of a thin spider, and to s1 or k2 of a thick one:

             s as K2           s as 2K1            k as either
    thin     ... sl sl'        own chain sl kl sl'  the last hole becomes _ kl sl kl' _
    thick    s1 s1' k3 ... _   ... k2 s1', no hole  _ k2' s1 ... k2 _

These words replace the paper's Eqs. (8) to (14). Its Section 7 adds a path for a thick spider with
s as 2K1 even when R is empty, but graph6 FBnWW has a Hamilton path.
"""

from typing import NamedTuple

from ..pram import NONE, Register, select
from .tree import FIVE, THIN


class Body(NamedTuple):
    """What a processor knows of a body with m vertices. `twin_at` is m if none is doubled."""

    shape: Register
    m: Register
    twin_at: Register
    twins_joined: Register

    @property
    def legs(self) -> Register:
        return self.m // 2

    @property
    def twins(self) -> tuple[Register, Register, Register]:
        """Whether an s is doubled as K2, an s as 2K1, or a k."""
        doubled = self.twin_at < self.m
        s, joined = doubled & (self.twin_at % 2 == 0), self.twins_joined != 0
        return s & joined, s & ~joined, doubled & ~s


class Spot(NamedTuple):
    """A vertex's place in the word."""

    position: Register  # through all chains, holes not counted
    is_first: Register  # of its chain
    is_last: Register
    hole_before: Register  # the number of a hole that opens its chain, or NONE
    hole_after: Register


def chains_and_holes(body: Body) -> tuple[Register, Register]:
    _, s_apart, k_doubled = body.twins
    thin_chains = select(s_apart | k_doubled, body.legs // 2 + s_apart, (body.legs + 1) // 2)
    chains = select(body.shape == THIN, thin_chains, 1)
    return chains, select(body.shape == FIVE, 0, chains - s_apart + k_doubled)


def spot_of(body: Body, offset: Register) -> Spot:
    """For the vertex at this offset in s1, k1, s2, k2, ..., where twins stand side by side."""
    child = offset - (offset > body.twin_at)
    leg, is_k, is_twin = child // 2, child % 2 == 1, offset == body.twin_at + 1
    after_twin = leg - select(body.twin_at < body.m, body.twin_at // 2, -1)
    thin, thick = _thin(body, after_twin, is_k, is_twin), _thick(body, after_twin, is_k, is_twin)
    none = 0 * offset + NONE
    five = Spot(offset, offset == 0, offset == 4, none, none)
    choices = zip(thin, thick, five, strict=True)
    return Spot(
        *(select(body.shape == THIN, a, select(body.shape == FIVE, c, b)) for a, b, c in choices)
    )


def _thin(body: Body, after_twin: Register, is_k: Register, is_twin: Register) -> Spot:
    s_joined, s_apart, k_doubled = body.twins
    leg, e = (after_twin - 1) % body.legs, body.legs - (s_apart | k_doubled)  # e legs are in pairs
    chain, is_odd_leg = leg // 2, (e % 2 == 1) & (leg == e - 1)
    step = select(is_odd_leg, ~is_k, select(leg % 2 == 0, is_k, 2 + ~is_k))
    j, last_chain = 4 * chain + step, (e - 1) // 2
    ends = (step == 3) | (is_odd_leg & (step == 1))
    opens_with_hole = is_odd_leg & (step == 0)

    # The leg that stands apart: sl kl sl' at the end, or kl sl kl' in the last hole.
    apart, within = leg == e, select(is_twin, 2, is_k ^ k_doubled)
    start = select(s_apart, 2 * e, 4 * last_chain + 2 * (e % 2 == 0))
    leads = k_doubled & (e % 2 == 1)  # then that leg opens the last chain, in the odd leg's place
    return Spot(
        select(apart, start + within, j + is_twin + 3 * (k_doubled & (j >= start))),
        select(apart, (within == 0) & (s_apart | leads), (step == 0) & ~(leads & is_odd_leg)),
        select(apart, is_twin & s_apart, ends & (is_twin | ~(s_joined & (leg == e - 1) & ~is_k))),
        select(select(apart, leads & (within == 0), opens_with_hole & ~leads), last_chain, NONE),
        select(
            apart,
            select(is_twin & k_doubled, last_chain + 1, NONE),
            select(~is_odd_leg & (step == 1), chain, NONE),
        ),
    )


def _thick(body: Body, after_twin: Register, is_k: Register, is_twin: Register) -> Spot:
    s_joined, s_apart, k_doubled = body.twins
    leg = after_twin + k_doubled - (body.twin_at == body.m)
    j = select(is_k, 2 * ((leg - 2) % body.legs) + 1, 2 * (leg % body.legs))
    of_twin = select(s_joined, 1, select(s_apart, 2 * body.legs, 0))
    j = select(is_twin, of_twin, j + (k_doubled | (s_joined & (j > 0))))
    is_last = j == body.m - 1
    return Spot(
        j,
        j == 0,
        is_last,
        select(k_doubled & (j == 0), 0, NONE),
        select(is_last & ~s_apart, k_doubled, NONE),
    )
