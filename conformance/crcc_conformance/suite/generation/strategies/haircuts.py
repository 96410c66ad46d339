"""Articles 4.5.3.13 and 4.5.3.14."""

from crcc_conformance.suite.generation import days, numbers
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.edges import edges
from crcc_conformance.suite.generation.registry import inputs

_EDGES = ("0.146", "0.12", "0.134", "0.151", "0", "1", "0.5", "0.75", "0.0001", "0.9999", "0.01")
_MONTHS = [
    f"{year}-{month:02}" for year in range(max(days.YEARS), 2021, -1) for month in range(12, 0, -1)
][:100]
"""The last hundred. A default run asks about them all, and no run asks about more."""


def _asset(draw: Draw) -> Input:
    if draw.chance(0.25):
        return {"total_fluctuation": draw.in_turn(_EDGES)}
    places = draw.pick((3, 4, 6))
    tenth = 10 ** (places - 1)
    units = draw.in_turn((1, 1, 1, 2, 0, *range(10))) * tenth + draw.integer(0, tenth - 1)
    return {"total_fluctuation": numbers.decimal(units, places)}


@inputs
def repo_haircut(draw: Draw) -> Input:
    return _asset(draw)


@inputs
def ttv_haircut(draw: Draw) -> Input:
    return _asset(draw)


@inputs
def haircut_schedule(draw: Draw) -> Input:
    this_year_first = sorted(_MONTHS, key=lambda month: (month < str(days.YEARS[0]), month))
    return {"month": draw.in_turn(this_year_first)}


edges(
    repo_haircut,
    {"nothing": lambda i, o: o["haircut"] == "0", "everything": lambda i, o: o["haircut"] == "1"},
)
edges(ttv_haircut, {"everything": lambda i, o: o["haircut"] == "1"})
edges(haircut_schedule, {"published too late": lambda i, o: o["publish_by"] > o["effective_date"]})
