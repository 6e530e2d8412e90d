package view

import (
	"cmp"
	"math"
	"slices"

	"flis/internal/board"
	"flis/internal/geom"
	"flis/internal/lattice"
)

// Vector is a point of space, in the lattice's coordinates.
type Vector struct{ X, Y, Z float64 }

// VectorOf returns a cell's centre, or a step, as a vector.
func VectorOf(c lattice.Cell) Vector { return Vector{float64(c.X), float64(c.Y), float64(c.Z)} }

func (a Vector) sub(b Vector) Vector  { return Vector{a.X - b.X, a.Y - b.Y, a.Z - b.Z} }
func (a Vector) dot(b Vector) float64 { return a.X*b.X + a.Y*b.Y + a.Z*b.Z }

// Solid is the camera of the 3D view. It orbits a ball that holds the whole polycube.
type Solid struct {
	// Yaw turns about the z axis. Pitch is the eye's angle above the horizon. Both are in degrees.
	Yaw, Pitch float64

	zoom   float64
	center Vector
	radius float64
}

const smallestBall = 2.6

var defaultSolid = Solid{Yaw: 32, Pitch: 28, zoom: 1, radius: smallestBall}

// IsTurned reports whether the camera has left its first position.
func (s *Solid) IsTurned() bool { return s.Yaw != defaultSolid.Yaw || s.Pitch != defaultSolid.Pitch }

// Turn orbits by some degrees.
func (s *Solid) Turn(yaw, pitch float64) {
	s.Yaw, s.Pitch = math.Mod(s.Yaw+yaw, 360), geom.Clamp(s.Pitch+pitch, -89, 89)
}

// Zoom magnifies the 3D view.
func (s *Solid) Zoom(factor float64) { s.zoom = geom.Clamp(s.zoom*factor, 0.3, max(2, s.radius/2)) }

// Follow reframes only when a cube has left the ball, so that the picture holds still while one builds.
func (s *Solid) Follow(cubes []board.Vertex) {
	if s.radiusAround(cubes) > s.radius {
		s.frame(cubes)
	}
}

func (s *Solid) frame(cubes []board.Vertex) {
	box := BoxAround(cubes)
	low, high := VectorOf(box.Min), VectorOf(box.Max)
	s.center = Vector{(low.X + high.X) / 2, (low.Y + high.Y) / 2, (low.Z + high.Z) / 2}
	s.radius, s.zoom = max(smallestBall, s.radiusAround(cubes)), 1
}

func (s *Solid) radiusAround(cubes []board.Vertex) float64 {
	farthest := 0.0
	for _, c := range cubes {
		d := VectorOf(c).sub(s.center)
		farthest = max(farthest, d.dot(d))
	}
	return math.Sqrt(farthest) + math.Sqrt(3)/2
}

// Box is a block of cells, both corners included.
type Box struct{ Min, Max lattice.Cell }

// BoxAround returns the smallest box around the cells, or the origin if there are none.
func BoxAround(cells []board.Vertex) (box Box) {
	for i, c := range cells {
		if i == 0 {
			box = Box{c, c}
		}
		box.Min = lattice.Cell{X: min(box.Min.X, c.X), Y: min(box.Min.Y, c.Y), Z: min(box.Min.Z, c.Z)}
		box.Max = lattice.Cell{X: max(box.Max.X, c.X), Y: max(box.Max.Y, c.Y), Z: max(box.Max.Z, c.Z)}
	}
	return box
}

// Space takes space to the stage, without perspective.
type Space struct {
	// Scale is the length in pixels of a cube's edge that faces the eye.
	Scale             float64
	origin            geom.Point
	center            Vector
	right, down, near Vector
}

// Space returns the projection of the 3D pane.
func (v *View) Space() Space {
	_, pane := v.Panes()
	area := v.belowHeader(pane)
	sinYaw, cosYaw := math.Sincos(v.Solid.Yaw * math.Pi / 180)
	sinPitch, cosPitch := math.Sincos(v.Solid.Pitch * math.Pi / 180)
	return Space{
		Scale:  v.Solid.zoom * 0.48 * shorterSide(area) / v.Solid.radius,
		origin: area.Center(),
		center: v.Solid.center,
		right:  Vector{cosYaw, -sinYaw, 0},
		down:   Vector{sinYaw * sinPitch, cosYaw * sinPitch, -cosPitch},
		near:   Vector{sinYaw * cosPitch, cosYaw * cosPitch, sinPitch},
	}
}

// Along returns the displacement on the stage for one in space.
func (s Space) Along(d Vector) geom.Point { return geom.Pt(d.dot(s.right), d.dot(s.down)).Mul(s.Scale) }

// ToStage returns where a point of space appears.
func (s Space) ToStage(at Vector) geom.Point { return s.origin.Add(s.Along(at.sub(s.center))) }

// FromAbove reports whether higher layers are nearer to the eye.
func (s Space) FromAbove() bool { return s.near.Z >= 0 }

// Light is how brightly a face is lit, from -1 to 1, by a lamp above the viewer's left shoulder.
func (s Space) Light(normal lattice.Cell) float64 {
	n := VectorOf(normal)
	return -0.42*n.dot(s.right) - 0.8*n.dot(s.down) + 0.42*n.dot(s.near)
}

// Face is a cube's side as it appears: the parallelogram Center ± U ± V.
type Face struct {
	Cube, Normal lattice.Cell
	Center, U, V geom.Point
}

// VisibleFaces returns the sides of the cubes that face the eye and touch no solid cube.
// Each may hide only earlier ones, and they come layer by layer.
func (s Space) VisibleFaces(cubes []board.Vertex, isSolid func(board.Vertex) bool) []Face {
	cubes = slices.SortedFunc(slices.Values(cubes), func(a, b board.Vertex) int {
		d := VectorOf(a.Sub(b))
		return cmp.Or(cmp.Compare(d.Z*math.Copysign(1, s.near.Z), 0), cmp.Compare(d.dot(s.near), 0))
	})
	var templates []Face
	for _, n := range lattice.Cubic.Steps(lattice.Cell{}) {
		if VectorOf(n).dot(s.near) > 0.01 {
			half := func(x, y, z int) geom.Point { return s.Along(VectorOf(lattice.Cell{X: x, Y: y, Z: z})).Mul(0.5) }
			templates = append(templates, Face{Normal: n, Center: half(n.X, n.Y, n.Z), U: half(n.Z, n.X, n.Y), V: half(n.Y, n.Z, n.X)})
		}
	}
	var faces []Face
	for _, cube := range cubes {
		for _, face := range templates {
			if !isSolid(cube.Add(face.Normal)) {
				face.Cube, face.Center = cube, face.Center.Add(s.ToStage(VectorOf(cube)))
				faces = append(faces, face)
			}
		}
	}
	return faces
}

// FaceAt returns the nearest of the faces under a point of the stage.
func FaceAt(faces []Face, at geom.Point) (Face, bool) {
	for _, face := range slices.Backward(faces) {
		d, area := at.Sub(face.Center), math.Abs(face.U.Cross(face.V))
		if math.Abs(d.Cross(face.V)) <= area && math.Abs(d.Cross(face.U)) <= area {
			return face, true
		}
	}
	return Face{}, false
}
