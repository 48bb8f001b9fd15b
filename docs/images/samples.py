"""Writes the cloud, the splats and the volume of the captured-data gallery into the working directory."""
import math
import random
import struct

random.seed(1)
with open("hills.csv", "w") as out:
    out.write("x,y,z,class\n")
    for _ in range(150_000):
        x, y = random.uniform(-50, 50), random.uniform(-50, 50)
        z = 8 * math.sin(x / 13) * math.cos(y / 17) + 2 * math.sin(x / 4 + y / 5)
        out.write(f"{x:.2f},{y:.2f},{z:.2f},2\n")

with open("knot.splat", "wb") as out:
    for _ in range(6000):
        t = random.uniform(0, 2 * math.pi)
        r = 2 + math.cos(3 * t)
        place = [v + random.gauss(0, 0.13) for v in (r * math.cos(2 * t), r * math.sin(2 * t), math.sin(3 * t))]
        color = [int(150 + 105 * math.cos(t + i * 2.1)) for i in range(3)]
        out.write(struct.pack("<6f8B", *place, 0.14, 0.03, 0.03, *color, 150, *random.choices(range(256), k=4)))

with open("orbital.nrrd", "wb") as out:
    out.write(b"NRRD0004\ntype: float\ndimension: 3\nsizes: 80 80 80\nendian: little\nencoding: raw\n\n")
    for i in range(80**3):
        x, y, z = (i % 80 - 39.5) / 2, (i // 80 % 80 - 39.5) / 2, (i // 6400 - 39.5) / 2
        r = math.sqrt(x * x + y * y + z * z)
        out.write(struct.pack("<f", abs(3 * z * z - r * r) * math.exp(-r / 2.4)))
