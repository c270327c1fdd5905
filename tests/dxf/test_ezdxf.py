"""Imports drawings that ezdxf wrote, and compares the slabs with ezdxf's geometry or with closed forms."""

import csv
import json
import math
import os
import subprocess
import tempfile
import unittest
import xml.etree.ElementTree as xml
from pathlib import Path

import ezdxf

CLI = os.path.abspath(os.environ["SLABLINE_CLI"])


def box(left, bottom, right, top):
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def points(element):
    return [(float(v.get("x")), float(v.get("y"))) for v in element.findall("vertex")]


def rounded(corners):
    return sorted((round(x, 6), round(y, 6)) for x, y, *_ in corners)


def distance_to_ring(point, ring):
    def to_side(a, b):
        run, to = complex(*b) - complex(*a), complex(*point) - complex(*a)
        return abs(to - run * min(1, max(0, (to / run).real)))

    return min(map(to_side, ring, ring[1:] + ring[:1]))


class Case(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.begin()

    def begin(self, version="R2010", units=ezdxf.units.M):
        self.drawing = ezdxf.new(version, units=units)
        self.space = self.drawing.modelspace()

    def call(self, *words, status=0):
        done = subprocess.run([CLI, *words, "--json"], capture_output=True, cwd=self.folder, check=False)
        self.assertEqual(done.returncode, status, done.stderr)
        self.answer = json.loads(done.stdout)
        self.said = " ".join(self.answer["warnings"]) + self.answer.get("error", {}).get("message", "")

    def imported(self, *options, status=0, form="asc"):
        self.drawing.saveas(self.folder / "in.dxf", fmt=form)
        self.call("import", "in.dxf", "out.slab", *options, status=status)
        return xml.parse(self.folder / "out.slab").find("slab") if status == 0 else None

    def add_loop(self, corners, layer="0"):
        self.space.add_polyline2d(corners, close=True, dxfattribs={"layer": layer})

    def add_lines(self, *lines, layer="0"):
        for start, end in lines:
            self.space.add_line(start, end, dxfattribs={"layer": layer})


class Curves(Case):
    def test_every_version_as_text_and_binary(self):
        for version in "R12", "R2000", "R2004", "R2007", "R2018":
            for form in "asc", "bin":
                self.begin(version)
                self.drawing.encoding = "cp1251"
                stadium = [(0, 0, 0), (6, 0, 1), (6, 4, 0), (0, 4, 1)]
                self.space.add_polyline2d(stadium, format="xyb", close=True, dxfattribs={"layer": "Плита 板"})
                self.space.add_circle((3, 2), 1, dxfattribs={"layer": "Плита 板"})
                self.space.add_text("note")
                self.imported("--units", "m", "--tolerance", "0.1", "--outline", "плита 板", form=form)
                self.assertAlmostEqual(self.answer["area"], 24 + 3 * math.pi, delta=1e-3)
                self.assertEqual(self.answer["skipped"], {"TEXT": 1})

    def assert_follows(self, curve):
        """Every point of the curve lies within the stated tolerance, and the chords are not needlessly short."""
        outline = points(self.imported("--tolerance", "4").find("outline"))
        worst = max(distance_to_ring((p.x, p.y), outline) for p in curve)
        self.assertTrue(0.001 < worst <= 0.004, worst)

    def test_mirrored_ellipse(self):
        arc = self.space.add_ellipse((5, 1), (3, 4), 0.4, 0.5, 4, dxfattribs={"extrusion": (0, 0, -1)})
        self.add_lines((arc.start_point, arc.end_point))
        self.assert_follows(arc.construction_tool().vertices(0.5 + 3.5 * i / 300 for i in range(301)))

    def test_rational_spline(self):
        controls = [(0, 0), (1, 5), (4, 2), (7, 6), (9, 3), (8, 0)]
        spline = self.space.add_rational_spline(controls, [1, 3, 0.5, 2, 1, 1])
        self.add_lines(((0, 0), (8, 0)))
        self.assert_follows(spline.construction_tool().approximate(300))

    def test_spline_through_fit_points(self):
        fits, tangents = [(0, 0), (1, 3), (4, 4), (9, 3), (8, 0)], [(0, 1, 0), (-0.6, -0.8, 0)]
        spline = self.space.add_spline(fits)
        spline.dxf.start_tangent, spline.dxf.end_tangent = tangents
        self.add_lines(((0, 0), (8, 0)))
        self.assert_follows(ezdxf.math.fit_points_to_cad_cv(fits, tangents).approximate(300))

    def test_negative_extrusion(self):
        below = {"extrusion": (0, 0, -1)}
        self.space.add_arc((2, 0), 2, 0, 90, dxfattribs=below)
        self.space.add_lwpolyline([(2, 2), (2, 0), (4, 0)], dxfattribs=below)
        outline = points(self.imported("--tolerance", "0.1").find("outline"))
        self.assertAlmostEqual(self.answer["area"], math.pi, delta=1e-3)
        self.assertAlmostEqual(min(outline)[0], -4)

    def test_nested_mirrored_and_arrayed_blocks(self):
        hole = self.drawing.blocks.new("Hole", base_point=(1, 1))
        hole.add_lwpolyline([(1, 1), (2, 1), (1, 1.5)], close=True)
        group = self.drawing.blocks.new("Group")
        group.add_blockref("HOLE", (1, 0), dxfattribs={"xscale": -1, "yscale": 2, "rotation": 90})
        placing = {"rotation": 30, "xscale": 0.5, "yscale": 0.5, "extrusion": (0, 0, -1), "layer": "Holes"}
        array = self.space.add_blockref("Group", (3, 2), dxfattribs=placing).grid(size=(2, 3), spacing=(4, 3))
        self.add_loop(box(-20, -20, 20, 20), "Slab")
        expected = [
            rounded(polyline.vertices_in_wcs())
            for copy in array.multi_insert()
            for inner in copy.virtual_entities()
            for polyline in inner.virtual_entities()
        ]
        slab = self.imported("--outline", "Slab", "--openings", "Holes")
        self.assertEqual(len(expected), 6)
        self.assertCountEqual([rounded(points(o)) for o in slab.findall("opening")], expected)


class Loops(Case):
    def test_gaps_repeats_and_strays(self):
        self.add_lines(((0, 0), (2.999, 0)), ((5.996, 0), (3.002, 0)), ((6, 0.005), (6, 4)), ((0, 4), (0, 0)))
        self.add_lines(((0, 4), (0, 0)), ((0, 0), (0, 4)), ((6, 4), (9, 9)))
        self.add_lines(((0, 4), (6.004, 4)), layer="Other")
        self.assertEqual(rounded(points(self.imported().find("outline"))), rounded(box(0, 0, 6, 4)))

    def test_a_wide_gap_is_named(self):
        self.space.add_lwpolyline(box(0, 0, 6, 4) + [(0, 0.04)])
        self.imported(status=1)
        self.assertIn("gap of 40 mm", self.said)
        self.imported("--join", "50")
        self.assertAlmostEqual(self.answer["area"], 24)

    def test_overshooting_sides_round_a_hole(self):
        self.add_lines(((-1, 0), (7, 0)), ((6, -1), (6, 4)), ((7, 4), (2, 4)), ((3, 4), (-1, 4)), ((0, 5), (0, 0.003)))
        self.add_loop(box(1, 1, 2, 2))
        self.imported()
        self.assertAlmostEqual(self.answer["area"], 23)

    def test_only_the_outermost_loops_inside_are_openings(self):
        for corners in box(0, 0, 6, 4), box(0, 0, 6, 4), box(1, 1, 3, 3), box(1.5, 1.5, 2, 2), box(8, 0, 9, 1):
            self.add_loop(corners)
        for at in -1, 2.5, 7:
            self.add_lines(((at, -2), (at, 8)), ((-2, at), (8, at)), layer="Grid")
        self.drawing.layers.add("Frame").freeze()
        self.add_loop(box(-9, -9, 20, 20), "Frame")
        self.drawing.layout().add_circle((0, 0), 100)
        self.imported()
        self.assertEqual((self.answer["area"], self.answer["openings"]), (20, 1))
        self.assertRegex(self.said, "1 loop that is not inside.*1 layer that is off")

    def test_a_crossing_outline_is_refused(self):
        self.add_loop([(0, 0), (6, 6), (6, 0), (0, 3)])
        self.imported(status=1)
        self.assertIn("crosses itself at (2, 2)", self.said)
        self.assertFalse((self.folder / "out.slab").exists())


class Mapping(Case):
    def test_walls_and_columns(self):
        self.add_loop(box(0, 0, 10, 8), "Slab")
        self.add_loop([(0.9, 0.9), (6, 0.9), (6, 1.1), (1.1, 1.1), (1.1, 5), (0.9, 5)], "A-WALL")
        self.add_lines(((8, 1), (8, 5)), ((20, 0), (20, 5)), layer="B-WALL")
        self.space.add_circle((4, 6), 0.2, dxfattribs={"layer": "Columns"})
        self.space.add_point((4, 6), dxfattribs={"layer": "Columns"})
        corners = box(6, 6, 6.6, 6.3)
        self.add_lines(*zip(corners, corners[1:] + corners[:1]), corners[::2], corners[1::2], layer="Columns")
        slab = self.imported("--walls", "*-wall", "--columns", "Columns")
        walls = [rounded(points(wall)) for wall in slab.findall("wall")]
        sides = [[(1, 1), (6, 1)], [(1, 1), (1, 5)], [(8, 1), (8, 5)]]
        self.assertEqual({p for wall in walls for p in wall}, {p for side in sides for p in side})
        self.assertCountEqual(
            [column.attrib for column in slab.findall("column")],
            [{"x": "4", "y": "6", "diameter": "0.4"}, {"x": "6.3", "y": "6.15", "width": "0.6", "depth": "0.3"}],
        )
        self.assertIn("1 wall that is off", self.said)
        self.imported("--walls", "Colums", status=2)
        self.assertIn("nearest is “Columns”", self.said)

    def test_wrong_units_are_questioned(self):
        self.begin(units=ezdxf.units.MM)
        self.add_loop(box(0, 0, 500, 250))
        self.imported()
        self.assertIn("In inches it is 12.7 × 6.35 m", self.said)
        self.imported("--units", "in")
        self.assertEqual((self.answer["size"], self.said), ([12.7, 6.35], ""))

    def test_survey_coordinates(self):
        self.begin(units=ezdxf.units.MM)
        corners = box(512345678.25, 5412345678.5, 512351678.25, 5412349678.5)
        self.add_lines(*zip(corners, corners[1:] + corners[:1]))
        outline = points(self.imported().find("outline"))
        self.assertCountEqual(outline, box(512345.67825, 5412345.6785, 512351.67825, 5412349.6785))


class Export(Case):
    NAME = '=<A & "B"> Плита 板'

    def setUp(self):
        super().setUp()
        model = xml.parse(Path(os.environ["SLABLINE_EXAMPLES"]) / "house-floor.slab")
        for element in model.find("slab"), model.find("slab/combination"), model.find("slab/layer"):
            element.set("name", self.NAME)
        model.write(self.folder / "in.slab")

    def test_audit_and_round_trip_through_another_program(self):
        self.call("export", "in.slab", "out.dxf", "--view", "model")
        self.drawing = ezdxf.readfile(self.folder / "out.dxf")
        audit = self.drawing.audit()
        self.assertEqual((audit.errors, audit.fixes), ([], []))
        texts = [ezdxf.decode_dxf_unicode(text.dxf.text) for text in self.drawing.modelspace().query("TEXT")]
        self.assertIn(self.NAME, texts)
        self.assertTrue(any(text.startswith(self.NAME + ": ") for text in texts))
        for entity in self.drawing.modelspace():
            self.assertIn(entity.dxf.layer, self.drawing.layers)
        before, after = xml.parse(self.folder / "in.slab").find("slab"), self.imported(form="bin")
        self.assertEqual(after.get("name"), self.NAME)
        self.assertEqual(list(map(points, after.iter("layer"))), list(map(points, before.iter("layer"))))

    def test_yield_lines_of_a_square_are_its_diagonals(self):
        self.call("export", Path(os.environ["SLABLINE_EXAMPLES"]) / "square-simple.slab", "out.dxf")
        drawing = ezdxf.readfile(self.folder / "out.dxf")
        self.assertFalse(drawing.audit().has_errors)
        lines = drawing.modelspace().query('LINE[layer=="SLABLINE-YIELD-SAGGING"]')
        self.assertAlmostEqual(sum(line.dxf.start.distance(line.dxf.end) for line in lines), 2 * math.sqrt(2), 2)

    def test_a_sketch_without_loads_is_drawn(self):
        self.add_loop(box(0, 0, 6, 4))
        self.imported()
        self.call("export", "out.slab", "out.dxf")
        self.assertIn("no yield lines", self.said)
        self.assertEqual(len(ezdxf.readfile(self.folder / "out.dxf").modelspace().query("POLYLINE")), 1)

    def test_names_stay_text_in_a_table(self):
        self.call("export", "in.slab", "out.csv", "--table", "reactions", "--gap", "50", "--combination", self.NAME)
        with open(self.folder / "out.csv", encoding="utf-8-sig", newline="") as table:
            self.assertEqual({row["combination"] for row in csv.DictReader(table)}, {"'" + self.NAME})


if __name__ == "__main__":
    unittest.main()
