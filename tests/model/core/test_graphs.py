"""The shared graph searches, against scipy's."""

import math
import random

import numpy as np
import pytest
from scipy.sparse import csgraph
from twinrail.model.core.graphs import (
    ShortestPaths,
    breadth_first,
    components,
    fewest_steps,
    reachable,
    spanning_tree,
)

SIZE = 14


@pytest.fixture(params=range(20))
def lengths(request):
    """A random undirected graph as a matrix, in which 0 is no edge."""
    rng, matrix = random.Random(request.param), np.zeros((SIZE, SIZE))
    for _ in range(rng.randrange(5, 25)):
        a, b = rng.sample(range(SIZE), 2)
        matrix[a, b] = matrix[b, a] = rng.randint(1, 4)
    return matrix


def neighbours_in(lengths):
    return lambda vertex: np.flatnonzero(lengths[vertex]).tolist()


def steps_in(lengths):
    return lambda vertex: [(far, (vertex, far)) for far in neighbours_in(lengths)(vertex)]


def is_chain(edges, start, goal):
    return [start, *(b for _, b in edges)] == [*(a for a, _ in edges), goal]


def test_breadth_first_gives_each_reachable_vertex_once_by_rising_steps(lengths):
    hops = csgraph.shortest_path(lengths, unweighted=True)[[0, 1]].min(0)
    order = list(breadth_first([0, 1, 0], neighbours_in(lengths)))
    assert hops[order].tolist() == sorted(hops[np.isfinite(hops)])
    assert reachable([0, 1], neighbours_in(lengths)) == set(np.flatnonzero(np.isfinite(hops)))


def test_components(lengths):
    count, labels = csgraph.connected_components(lengths)
    expected = [np.flatnonzero(labels == label).tolist() for label in range(count)]
    assert components(range(SIZE), np.argwhere(lengths).tolist()) == sorted(expected)


@pytest.mark.parametrize("depth_first", [False, True])
def test_a_spanning_tree_reaches_each_vertex_from_an_earlier_one(lengths, depth_first):
    seen = [0]
    for vertex, parent, edge in spanning_tree(0, steps_in(lengths), depth_first):
        assert parent in seen and edge == (parent, vertex)
        seen.append(vertex)
    assert sorted(seen) == sorted(csgraph.breadth_first_order(lengths, 0)[0])


def test_fewest_steps(lengths):
    for goal, hops in enumerate(csgraph.shortest_path(lengths, unweighted=True)[0]):
        if math.isinf(hops):
            with pytest.raises(LookupError):
                fewest_steps(0, goal, steps_in(lengths))
        else:
            edges = fewest_steps(0, goal, steps_in(lengths))
            assert len(edges) == hops and is_chain(edges, 0, goal)


@pytest.mark.parametrize("first_come", [False, True])
def test_shortest_paths(lengths, first_come):
    expected, search = csgraph.dijkstra(lengths)[0], ShortestPaths([0], first_come)
    for distance, vertex in search:
        for far, edge in steps_in(lengths)(vertex):
            search.offer(distance + lengths[edge], far, edge)
    assert list(search.distances.values()) == sorted(expected[np.isfinite(expected)])
    for vertex in search.distances:
        edges = search.path(vertex)
        assert is_chain(edges, 0, vertex) and sum(lengths[edge] for edge in edges) == expected[vertex]


def test_ties_go_to_the_lower_vertex_or_to_the_earlier_offer():
    assert [vertex for _, vertex in ShortestPaths("cab")] == ["a", "b", "c"]
    assert [vertex for _, vertex in ShortestPaths(["c", 1, None], first_come=True)] == ["c", 1, None]
