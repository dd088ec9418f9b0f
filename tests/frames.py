"""Reads IFC analysis models with ifcopenshell alone, as the schema defines them. It knows nothing of walls.

Everything comes back in N and m, by the units that the file declares, and in the world's axes.
"""

from functools import cache
from itertools import pairwise

import ifcopenshell.util.placement
import numpy as np

KN = 1e3


def unit(file, kind):
    def size(each):
        if each.is_a("IfcDerivedUnit"):
            return np.prod([size(part.Unit) ** part.Exponent for part in each.Elements])
        return {None: 1.0, "KILO": 1e3, "MILLI": 1e-3, "MEGA": 1e6}[each.Prefix]

    units = file.by_type("IfcProject")[0].UnitsInContext.Units
    return size(next(each for each in units if each.UnitType == kind))


def grouped(group):
    return [each for relation in group.IsGroupedBy for each in relation.RelatedObjects]


def topology(product):
    (representation,) = product.Representation.Representations
    (item,) = representation.Items
    return item


def item_of(activity):
    (relation,) = activity.AssignedToStructuralItem
    return relation.RelatingElement


def named(entities, name):
    (found,) = (each for each in entities if each.Name == name)
    return found


class Frame:
    def __init__(self, file, model):
        self.model, self.file = model, file
        self.metre = unit(self.file, "LENGTHUNIT")
        self.matrix = ifcopenshell.util.placement.get_local_placement(model.SharedPlacement)
        items = grouped(model)
        self.members, self.nodes, self.beds = (
            [each for each in items if each.is_a(f"IfcStructural{kind}")]
            for kind in ("CurveMember", "PointConnection", "CurveConnection")
        )
        self.results = list(model.HasResults or ())
        below = [each for group in model.LoadedBy or () for each in (group, *grouped(group))]
        self.cases = list(dict.fromkeys(each for each in below if each.is_a("IfcStructuralLoadCase")))
        self.units = {
            kind: unit(self.file, f"{kind}UNIT") for kind in ("FORCE", "TORQUE", "LINEARFORCE", "LINEARMOMENT")
        }
        # Reading an entity is slow, and statics asks for the same ones at every cut.
        self.ends, self.axes, self.samples, self.before = map(cache, (self.ends, self.axes, self.samples, self.before))

    def point(self, vertex):
        return (self.matrix @ [*vertex.VertexGeometry.Coordinates, 1.0])[:3] * self.metre

    def ends(self, item):
        edge = topology(item)
        return self.point(edge.EdgeStart), self.point(edge.EdgeEnd)

    def length(self, item):
        return np.linalg.norm(np.subtract(*self.ends(item)))

    def axes(self, item):
        """Its local x, y and z, as columns."""
        start, end = self.ends(item)
        x = (end - start) / self.length(item)
        axis = item.Axis if hasattr(item, "Axis") else item.AxisDirection
        y = np.cross(self.matrix[:3, :3] @ axis.DirectionRatios, x)
        y /= np.linalg.norm(y)
        return np.column_stack([x, y, np.cross(x, y)])

    def values(self, load):
        """Three forces and three moments, as they are written."""
        kinds = ("LINEARFORCE", "LINEARMOMENT") if load.is_a("IfcStructuralLoadLinearForce") else ("FORCE", "TORQUE")
        return np.array([each or 0.0 for each in list(load)[1:7]]) * np.repeat([self.units[each] for each in kinds], 3)

    def samples(self, activity):
        load = activity.AppliedLoad
        return [(at * self.metre, self.values(each)) for (at,), each in zip(load.Locations, load.Values, strict=True)]

    def turned(self, activity, values):
        turn = self.axes(item_of(activity)) if activity.GlobalOrLocal == "LOCAL_COORDS" else self.matrix[:3, :3]
        return turn @ values[:3], turn @ values[3:]

    def forces(self, activity, until=np.inf):
        """As points, forces and couples. `until` is a distance along the item."""
        item = item_of(activity)
        if item.is_a("IfcStructuralPointConnection"):
            return [(self.point(topology(item)), *self.turned(activity, self.values(activity.AppliedLoad)))]
        start, along = self.ends(item)[0], self.axes(item)[:, 0]
        if activity.Representation:
            found = [((self.point(topology(activity)) - start) @ along, self.values(activity.AppliedLoad))]
        elif activity.PredefinedType == "DISCRETE":
            found = self.samples(activity)
        else:
            assert getattr(activity, "ProjectedOrTrue", "TRUE_LENGTH") == "TRUE_LENGTH"
            found = []
            for (a, first), (b, last) in pairwise(self.samples(activity)):
                if (end := min(b, until)) > a:  # Simpson's rule is exact here
                    for at, weight in ((a, 1), ((a + end) / 2, 4), (end, 1)):
                        found.append((at, (first + (last - first) * (at - a) / (b - a)) * weight * (end - a) / 6))
        return [(start + at * along, *self.turned(activity, values)) for at, values in found if at <= until]

    def loads(self, result):
        """The actions of a result group's combination, each with its factor."""
        combination = result.ResultForLoadGroup
        return [
            (action, combination.Coefficient * relation.Factor * case.Coefficient)
            for relation in combination.IsGroupedBy
            for case in relation.RelatedObjects
            for action in grouped(case)
        ]

    def reactions(self, result):
        return [(each, 1.0) for each in grouped(result) if item_of(each).is_a("IfcStructuralConnection")]

    def internal(self, result):
        """The forces in the members, by member."""
        on_members = (each for each in grouped(result) if item_of(each).is_a("IfcStructuralMember"))
        return {item_of(each): each for each in on_members if each.AppliedLoad.Values[0].is_a().endswith("Force")}

    def resultant(self, activities, about, until=lambda _: np.inf):
        force, moment = np.zeros(3), np.zeros(3)
        for activity, factor in activities:
            for point, pull, couple in self.forces(activity, until(activity)):
                force += factor * pull
                moment += factor * (couple + np.cross(point - about, pull))
        return force, moment

    def before(self, member):
        """The vertices and the edges that are reached from the start of a member, without going along it."""
        edge, others = topology(member), [topology(each) for each in self.members if each != member]
        found = {edge.EdgeStart}
        for _ in others:
            for each in others:
                if {each.EdgeStart, each.EdgeEnd} & found:
                    found |= {each, each.EdgeStart, each.EdgeEnd}
        return found

    def by_statics(self, activities, member, at):
        """What the rest of the frame applies at a cut to the part before it, in the world's axes."""
        edge, before = topology(member), self.before(member)
        acting = [each for each in activities if topology(item_of(each[0])) in {edge, *before}]
        point = self.ends(member)[0] + at * self.axes(member)[:, 0]
        force, moment = self.resultant(acting, point, lambda each: at if topology(item_of(each)) == edge else np.inf)
        return -force, -moment

    def section(self, member):
        """EA and EI in the plane, at its start."""
        (association,) = member.HasAssociations
        (part,) = association.RelatingMaterial.ForProfileSet.MaterialProfiles
        (young,) = (each for group in part.Material.HasProperties for each in group.Properties)
        modulus = young.NominalValue.wrappedValue * unit(self.file, "MODULUSOFELASTICITYUNIT")
        width, depth = part.Profile.XDim * self.metre, part.Profile.YDim * self.metre
        return modulus * width * depth, modulus * width * depth**3 / 12


def frames(file):
    return [Frame(file, each) for each in file.by_type("IfcStructuralAnalysisModel")]


def misfits(frame, result):
    """The worst that is left of the balance, and of the forces in the members, as shares of the forces at work."""
    acting = frame.loads(result) + frame.reactions(result)
    points = np.array([point for each in frame.members for point in frame.ends(each)])
    size = np.linalg.norm(np.ptp(points, axis=0))
    scale = KN + sum(np.linalg.norm(frame.resultant([each], points[0])[0]) for each in frame.loads(result))

    def share(force, moment):
        return max(np.linalg.norm(force), np.linalg.norm(moment) / size) / scale

    inside = 0.0
    for member, forces in frame.internal(result).items():
        samples = frame.samples(forces)
        for at, values in samples[:: 1 + len(samples) // 4]:
            # At a jump either side may be meant, and at an end the inside.
            sides = [min(max(at + side, 1e-8), frame.length(member) - 1e-8) for side in (-2e-5, 2e-5)]
            given = frame.turned(forces, values)
            left = (np.subtract(frame.by_statics(acting, member, each), given) for each in sides)
            inside = max(inside, min(share(*each) for each in left))
    return share(*frame.resultant(acting, points[0])), inside


def solved(frame, activities, rigid, every_spring=None, size=0.04):
    """By the stiffness method, on short elements that take the loads at their ends.

    A bed that is fixed gets springs of `rigid`, in N/m²; other supports are left out. With `every_spring`, all members
    float on springs of that modulus instead. It returns a function of a member and a distance, which gives the
    displacement along the model's X and the moment about its Y.
    """
    plane, numbers, elements = frame.matrix[:3, [0, 2]], {}, {}
    for member in frame.members:
        edge, count = topology(member), max(round(frame.length(member) / size), 1)
        keys = [edge.EdgeStart, *((member, rank) for rank in range(1, count)), edge.EdgeEnd]
        elements[member] = [numbers.setdefault(each, len(numbers)) for each in keys]
    matrix, loads, parts = np.zeros((3 * len(numbers),) * 2), np.zeros(3 * len(numbers)), {}
    for member, nodes in elements.items():
        (axial, bending), h = frame.section(member), frame.length(member) / (len(nodes) - 1)
        # A turn about y lowers the far end along z, hence the signs of the terms that couple them.
        own = np.zeros((6, 6))
        own[np.ix_([0, 3], [0, 3])] = axial / h * np.array([[1, -1], [-1, 1]])
        shape = [[12, -6, -12, -6], [-6, 4, 6, 2], [-12, 6, 12, 6], [-6, 2, 6, 4]] * np.outer(*[[1, h, 1, h]] * 2)
        own[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = bending / h**3 * shape
        turn = np.eye(3)
        turn[:2, :2] = frame.axes(member)[:, [0, 2]].T @ plane
        turn = np.kron(np.eye(2), turn)
        is_bedded = any(topology(each) == topology(member) for each in frame.beds)
        springs = (every_spring or rigid * is_bedded) * h / 2 * np.diag([1, 1, 0, 1, 1, 0])
        parts[member] = h, own @ turn
        for ends in pairwise(nodes):
            rows = [3 * node + axis for node in ends for axis in range(3)]
            matrix[np.ix_(rows, rows)] += turn.T @ own @ turn + springs

    def add(node, force, couple):
        loads[3 * node : 3 * node + 3] += [*force @ plane, couple @ frame.matrix[:3, 1]]

    for activity, factor in activities:
        item = topology(item_of(activity))
        if item in numbers:
            add(numbers[item], *frame.resultant([(activity, factor)], frame.point(item)))
            continue
        member = next(each for each in frame.members if topology(each) == item)
        h, start, along = parts[member][0], frame.ends(member)[0], frame.axes(member)[:, 0]
        so_far = np.zeros((2, 3))
        for rank, node in enumerate(elements[member]):
            upto = np.array(frame.resultant([(activity, factor)], start, lambda _, end=(rank + 0.5) * h: end))
            force, moment = upto - so_far
            add(node, force, moment - np.cross(rank * h * along, force))
            so_far = upto
    moved = np.linalg.solve(matrix, loads).reshape(-1, 3)

    def at(member, distance):
        (h, stiffness), nodes = parts[member], elements[member]
        ends = np.array([stiffness @ moved[list(each)].ravel() for each in pairwise(nodes)])
        moments = [-ends[0, 2], *(ends[:-1, 5] - ends[1:, 2]) / 2, ends[-1, 5]]
        places = h * np.arange(len(nodes))
        return np.interp(distance, places, moved[nodes, 0]), np.interp(distance, places, moments)

    return at
