"""Runs the page that is named, and then checks its model. For .ci/check-coralme.

It is a script because coralME takes a minute to load its example.json, and needs an older SymPy
than the other tests have.
"""

import math
import re
import sys
from pathlib import Path

page = {}
for block in re.findall(r"^```python\n(.*?)^```", Path(sys.argv[1]).read_text(), re.S | re.M):
    exec(block, page)
model, rate = page["model"], page["rate"]

assert abs(rate - 0.607569534) <= 1e-8, rate
assert page["at_half"] is True and page["at_twice"] is False

assert model.optimize(tolerance=1e-9, get_reduced_costs=True, verbose=False)
assert model.solution.objective_value == model.solution.fluxes["biomass_dilution"] == rate
assert any(model.solution.shadow_prices.values())
assert all(map(math.isfinite, model.solution.reduced_costs.values()))
errors = model.compute_solution_error({model.mu.magnitude: rate})
assert errors["max_error"] < 1e-10, errors

ranges = page["ranges"]
assert ranges.loc["biomass_dilution"].tolist() == [0.9 * rate] * 2, ranges
uptake = ranges.loc["EX_glc__D_e"]
assert model.reactions.EX_glc__D_e.lower_bound.magnitude <= uptake.minimum < uptake.maximum < 0

assert model.feasibility({model.mu.magnitude: rate - 1e-8}, basis=model.basis)
assert not model.feasibility({model.mu.magnitude: rate + 1e-8}, basis=model.basis)

solveme = page["quadflux"].coralme.ME_NLP1(model, growth_key=model.global_info["growth_key"])
solveme.substitution_dict.update(model.default_parameters)
assert abs(solveme.bisectmu(precision=1e-9)[0] - rate) <= 1e-9
print("All hold.")
