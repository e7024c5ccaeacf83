"""Every geometric tolerance, in metres and radians. Limits that come from a code are in the rule sets instead."""

import math

# Meshes are good to about a hundredth of a millimetre, so lengths are reported to a tenth.
NOISE = 1e-4
DECIMALS = 4
# Buildings are drawn in round figures. A tolerance stands this far off its own, so that noise never picks the side.
_HAIR = 0.0004
# Faces this close were drawn to touch. Any more air between two structures is a joint.
TOUCH = 0.002 + _HAIR
# Within one structure, faces this close are in contact: the joints of planks and panels are narrower.
CONTACT = 0.03 + _HAIR
# A wall that stops this close to what is above it was drawn to meet it. It is less than any separation gap.
FLUSH = 0.015 + _HAIR
# Haunches, packing and decks that are not drawn leave up to this between a floor and what carries it.
BEARING_GAP = 0.12 + _HAIR
# Members drawn to a face or a centre line, or with their connections left out, can miss each other by this.
JOINT = 0.2 + _HAIR
# Parts of one line can be this far off its axis: a thin wall is often flush with one face of its columns.
OFF_LINE = 0.35 + _HAIR
# Hand-drawn plans of old buildings are out of square by a few degrees.
PARALLEL = math.radians(5)
# A member this far off a direction still works along it, with 94% of its length.
ALONG = math.radians(20)
# No beam or wall between two slabs of one floor is wider than this, and no beam under a floor is deeper.
WIDEST_JOINT = 1.0 + _HAIR
DEEPEST_BEAM = 1.5 + _HAIR
# With less than this beneath it a slab is on the ground; a wall lower than this is not a storey high.
HEADROOM = 1.8 - _HAIR
# Architects put the ground at zero, so a slab within this of zero is at ground level.
DATUM = 1.0 + _HAIR
# Anything shorter is a plate, a stub or a fitting.
SHORTEST_MEMBER = 0.5 - _HAIR
# Rods and angles more slender than this are no columns, nor beams of a frame.
SLENDEREST_FRAME = 0.075 - _HAIR
# Braces slope between these. Flatter members are beams and rafters, and steeper ones columns.
BRACE_SLOPES = (math.radians(20), math.radians(78))
# A brace rises at least this; shorter ones are knees and truss webs.
BRACE_RISE = 1.2 - _HAIR
# Thinner walls and slabs are cladding, boards or membranes.
THINNEST_WALL = 0.05 - _HAIR
THINNEST_SLAB = 0.012 - _HAIR
# Anything thinner on a floor is a coat or a membrane, and does not stand for its finishes.
THINNEST_FINISH = 0.02 - _HAIR
# Thinner masonry is taken for a partition wherever something else carries the floor.
THINNEST_BEARING_WALL = 0.14 - _HAIR
# The longest bay that a floor is presumed to span between supports, and how far it may reach beyond them.
LONGEST_BAY = 13.0 + _HAIR
LONGEST_OVERHANG = 2.5 + _HAIR
# A smaller slab, in m², is a lid or a ledge; one up to the second size, between floors, is a landing.
SMALLEST_FLOOR = 4.0
LARGEST_LANDING = 15.0
# A roof up to this size, in m², beside or on a much larger floor is that of a hut or a porch.
LARGEST_HUT = 30.0
# An element of more solids is read as a whole: it is a grating or a tiling, not a set of members.
MOST_SOLIDS = 600
# No wall is thicker than this, and no floor slab deeper.
THICKEST_PLATE = 0.8 + _HAIR
# Thinner concrete is a leaf or a skin. Steel sections have thinner walls than the second figure.
THINNEST_CAST = 0.09 - _HAIR
THICKEST_STEEL = 0.04
# A column that leans by more than this rakes.
PLUMB = math.radians(3)
# No pad footing is larger than this, in m², or thinner than this.
LARGEST_PAD = 25.0
THINNEST_PAD = 0.3 - _HAIR
# The props of porches, pergolas and canopies are no deeper than this.
STOUTEST_PROP = 0.16 + _HAIR
# A wall post is no wider than this.
WIDEST_POST = 0.2 + _HAIR
# This share of an element lies within another when it is the same thing drawn twice.
DUPLICATE_SHARE = 0.8 - _HAIR
# A column this many times longer than thick, in plan, is a wall.
WALL_ASPECT = 4.0
# A smaller hole, in m², is a sleeve. A larger one than the second size can split a span into wings.
SMALLEST_OPENING = 0.01
SMALLEST_COURTYARD = 30.0
# A strip of floor narrower than this, beside the rest, is a beam along an opening and not a wing.
NARROWEST_WING = 1.5 - _HAIR
# Floors are sliced this finely to find their spans.
SLICE = 0.25
# Parallel lines closer than this give no lever arm against torsion.
SHORTEST_LEVER = 1.0 - _HAIR
# A wall that stops further than this from a support has a free end there, not a gap.
WIDEST_GAP = 0.3 + _HAIR
# Points of the structural model this close are one node, and lines of its mesh keep the second distance apart.
ONE_NODE = 0.15 + _HAIR
FINEST_MESH = 0.2 - _HAIR
# Members are drawn to the faces of what they meet, and so stop up to this short of its axis.
FACE_TO_AXIS = 0.7 + _HAIR
# A place is named after a grid line within this distance.
NEAR_GRID = 0.6 + _HAIR
