"""Time scenarios with very many interventions. Run with `python -m tests.benchmarks.interventions`."""

import datetime
import time

from seirv_studio.engine.simulate import simulate
from seirv_studio.scenario.resolve import resolve
from tests.builders import project_of, seirv


def beta(**keys):
    return {"parameter": "beta", **keys}


def trigger(above, until_below):
    return {"watch": "I", "above": above, "until_below": until_below}


CASES = {
    "500 windows": (365, [beta(start=n / 2, end=n / 2 + 20.1, scale=0.99) for n in range(500)]),
    "500 moves": (365, [{"start": n / 2, "move": {"to": "I", "people": 1}} for n in range(500)]),
    "50 triggers": (365, [beta(scale=0.99, trigger=trigger(1000 + 50 * n, 500)) for n in range(50)]),
    "10,000 rows": (10_000, [beta(scales=[[day, 1 + day % 7 / 10] for day in range(10_000)])]),
    "daily for 30 years": (10_957, [beta(end=0.5, every=1, scale=0.5)]),
}


def main():
    first = datetime.date(2027, 1, 1)
    table = beta(scales=[[first + datetime.timedelta(day), 1 + day % 7 / 10] for day in range(1000)])
    project = project_of({"name": "A", "model": "seirv", "start_date": first, "interventions": [table]})
    model, began = project.resolved["A"].model, time.process_time()
    for move in range(100):
        resolve(project.scenarios[0].replace(parameters={"beta": move / 100}), model)
    print(f"resolving 1,000 rows: {10 * (time.process_time() - began):.2f} ms")
    simulate(seirv(days=1))  # imports SciPy
    for name, (days, interventions) in CASES.items():
        for method in ("rk45", "rk4"):
            began = time.process_time()
            simulate(seirv(days=days, interventions=interventions, solver={"method": method, "step": 0.5}))
            print(f"{name}, {method}: {time.process_time() - began:.2f} s", flush=True)


if __name__ == "__main__":
    main()
