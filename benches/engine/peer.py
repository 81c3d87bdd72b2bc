"""Times NavalToolbox, as a black box, from 0° to 60° by 1°. Arguments: STL file, mass, and G's x and z."""

import json
import sys
import time

from navaltoolbox import Hull, StabilityCalculator, Vessel

mass, x, z = map(float, sys.argv[2:])
calculator = StabilityCalculator(Vessel(Hull(sys.argv[1])), 1025.0)
runs = []
while len(runs) < 5 and sum(wall for wall, _ in runs) < 10:
    wall, cpu = time.perf_counter(), time.process_time()
    curve = calculator.gz_curve(mass, (x, 0.0, z), [float(heel) for heel in range(61)])
    runs.append((time.perf_counter() - wall, time.process_time() - cpu))
wall, cpu = (1000 * min(times) for times in zip(*runs))
print(json.dumps({"ms": wall, "cpuMs": cpu, "runs": len(runs), "arms": list(curve.values())[10::10]}))
