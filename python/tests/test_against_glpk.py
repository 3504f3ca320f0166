"""COBRApy's analyses give GLPK's answers to 1e-6. Where they do not, `exact` must side with us."""

import gzip
import warnings

import cobra
import numpy as np
import pandas as pd
import pytest
from cobra import flux_analysis
from cobra.medium import minimal_medium

CLOSE = {"rtol": 1e-6, "atol": 1e-6, "equal_nan": True}


class Pair:
    """One model on both solvers."""

    def __init__(self, load, full):
        self.glpk, self.ours = load(), load()
        self.glpk.solver, self.ours.solver = "glpk", "quadflux"
        self.full = full

    def sample(self, members, count):
        ids = [member.id for member in members]
        return ids if self.full else ids[:: max(1, len(ids) // count)]

    def compare(self, analysis, keys=None):
        """The analysis takes a model, and keys if there are any, and gives numbers by key."""

        def run(model, some):
            with model:
                return pd.DataFrame(analysis(model, some) if some else pd.Series(analysis(model)))

        ours = run(self.ours, keys)
        theirs = run(self.glpk, keys).loc[ours.index]
        assert ours.notna().to_numpy().any()
        differing = list(ours.index[~np.isclose(ours, theirs, **CLOSE).all(axis=1)])
        if differing:
            # GLPK is seldom wrong, and a fault in copying the model would mislead `exact` too.
            assert len(differing) <= len(ours) // 20, (ours - theirs).loc[differing]
            proved = run(self.exact(), keys and differing).loc[differing]
            assert np.allclose(ours.loc[differing], proved, 1e-12, 1e-12, equal_nan=True)
            gap = (proved - theirs.loc[differing]).abs().max().max()
            warnings.warn(f"GLPK is off by up to {gap:.1e} at {differing}", stacklevel=2)

    def exact(self):
        model = self.ours.copy()
        model.solver.configuration.strategy = "exact"
        return model


@pytest.fixture(scope="module", params=["textbook", "iJO1366", "iMM904"])
def pair(request):
    def load():
        if request.param == "textbook":
            return cobra.io.load_model("textbook")
        file = request.getfixturevalue("shared") / f"data/bigg/{request.param}.json.gz"
        return cobra.io.from_json(gzip.decompress(file.read_bytes()).decode())

    return Pair(load, request.config.getoption("--full"))


def test_optimize(pair):
    pair.compare(lambda model: [model.optimize().objective_value])
    fluxes = pair.ours.optimize().fluxes
    matrix = cobra.util.create_stoichiometric_matrix(pair.ours, "lil").tocsr()
    balances, terms = matrix @ fluxes.to_numpy(), abs(matrix) @ fluxes.abs().to_numpy()
    assert (np.abs(balances) <= 1e-14 * terms).all()
    assert all(r.lower_bound <= fluxes[r.id] <= r.upper_bound for r in pair.ours.reactions)


@pytest.mark.parametrize("direction, sign", [("max", 1), ("min", -1)])
def test_duals_and_reduced_costs(pair, direction, sign):
    solutions = []
    for model in (pair.ours, pair.glpk):
        with model:
            model.objective = model.problem.Objective(
                sign * model.objective.expression, direction=direction
            )
            solution = model.optimize()
            costs = cobra.util.linear_reaction_coefficients(model)
        # COBRApy reports the reduced cost of a reaction's forward less that of its reverse column.
        matrix = cobra.util.create_stoichiometric_matrix(model, "lil").tocsr()
        c = np.array([costs.get(reaction, 0) for reaction in model.reactions])
        z = c - matrix.T @ solution.shadow_prices.to_numpy()
        assert np.allclose(2 * z, solution.reduced_costs, **CLOSE)
        solutions.append(solution)
    ours, theirs = solutions
    assert sign * ours.reduced_costs.EX_glc__D_e < 0
    for kind, key in (("reduced_costs", "EX_glc__D_e"), ("shadow_prices", "glc__D_e")):
        assert getattr(ours, kind)[key] == pytest.approx(getattr(theirs, kind)[key], rel=1e-6)

    # The duals of a degenerate optimum are not unique. Each lies between the optimum's two slopes.
    differing = ours.shadow_prices.index[
        ~np.isclose(ours.shadow_prices, theirs.shadow_prices, **CLOSE)
    ]
    model = pair.exact()
    for name in differing[:: max(1, len(differing) // (40 if pair.full else 2))]:
        right, left = slopes(model, model.constraints[name])
        for solution in solutions:
            assert right - 1e-6 <= sign * solution.shadow_prices[name] <= left + 1e-6, name


def slopes(model, row, step=1e-6):
    """Of the maximum, as the row's right-hand side goes up and down."""
    values = []
    for shift in (step, 0, -step):
        row.lb = None
        row.ub = row.lb = shift
        values.append(model.slim_optimize(error_value=-np.inf))
    row.ub = row.lb = 0
    return (values[0] - values[1]) / step, (values[1] - values[2]) / step


def test_pfba(pair):
    pair.compare(lambda model: [flux_analysis.pfba(model).objective_value])


@pytest.mark.parametrize("fraction", [1, 0.9])
def test_flux_variability(pair, fraction):
    def ranges(model, ids):
        return flux_analysis.flux_variability_analysis(
            model, ids, fraction_of_optimum=fraction, processes=1
        )

    pair.compare(ranges, pair.sample(pair.ours.reactions, 40))


@pytest.mark.parametrize("processes", [1, 2])
def test_gene_deletion(pair, processes):
    def growth(model, ids):
        table = flux_analysis.single_gene_deletion(model, ids, processes=processes)
        assert set(table.status) <= {"optimal", "infeasible"}
        return pd.Series(list(table.growth), [next(iter(genes)) for genes in table.ids])

    pair.compare(growth, pair.sample(pair.ours.genes, 60))


def test_blocked_reactions(pair):
    def blocked(model, ids):
        reactions = model.reactions.get_by_any(ids)
        found = flux_analysis.find_blocked_reactions(model, reactions, processes=1)
        return pd.Series([float(name in found) for name in ids], ids)

    pair.compare(blocked, pair.sample(pair.ours.reactions, 40))


@pytest.mark.filterwarnings("ignore:The copy keyword")
def test_production_envelope(pair):
    def envelope(model):
        points = 20 if pair.full else 5
        table = flux_analysis.production_envelope(model, ["EX_etoh_e"], points=points)
        assert table.flux_maximum.notna().all()
        return table[["EX_etoh_e", "flux_minimum", "flux_maximum"]].to_numpy().ravel()

    pair.compare(envelope)


def test_linear_moma(pair):
    wild_type = flux_analysis.pfba(pair.ours)

    def distance(model):
        model.reactions.PGI.knock_out()
        return [flux_analysis.moma(model, wild_type, linear=True).objective_value]

    pair.compare(distance)


def test_minimal_medium(pair):
    def uptakes(model):
        growth = model.slim_optimize()
        return [minimal_medium(model, share * growth).sum() for share in (0.5, 1)]

    pair.compare(uptakes)


def test_with_blocks(pair):
    def history(model):
        values = [model.slim_optimize()]
        with model:
            model.remove_reactions([model.reactions.PGI])
            values.append(model.slim_optimize())
            with model:
                model.objective = model.add_boundary(model.metabolites.pyr_c, type="demand")
                values.append(model.slim_optimize())
                model.reactions.ATPM.bounds = 999, 1000
                values.append(model.slim_optimize())
            model.reactions.ATPM.add_metabolites({model.metabolites.pyr_c: -0.5})
            values.append(model.slim_optimize())
        assert model.slim_optimize() == pytest.approx(values[0])
        return values

    pair.compare(history)


def test_copy(pair):
    def values(model):
        twin = model.copy()
        assert twin.problem is model.problem
        twin.reactions.EX_glc__D_e.lower_bound = -5
        return [twin.slim_optimize(), model.slim_optimize()]

    pair.compare(values)
