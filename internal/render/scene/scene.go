// Package scene is a picture as plain shapes and labels, in CSS pixels. Every renderer draws from it.
package scene

import "flis/internal/geom"

// Scene is a picture of the given size.
type Scene struct {
	Size       geom.Point
	Background Color
	Layers     []*Layer
}

// Layer is a clipped part of a scene. Later shapes cover earlier ones, and labels cover shapes.
type Layer struct {
	Clip   geom.Rect
	Shapes []Shape
	Labels []Label
}

// Reset empties the scene, but keeps its memory for the next frame.
func (s *Scene) Reset(size geom.Point, background Color) {
	s.Size, s.Background, s.Layers = size, background, s.Layers[:0]
}

// NewLayer adds a layer on top.
func (s *Scene) NewLayer(clip geom.Rect) *Layer {
	layer := &Layer{}
	if n := len(s.Layers); n < cap(s.Layers) && s.Layers[:n+1][n] != nil {
		layer = s.Layers[:n+1][n]
	}
	*layer = Layer{clip, layer.Shapes[:0], layer.Labels[:0]}
	s.Layers = append(s.Layers, layer)
	return layer
}

// Fill adds a solid shape.
func (l *Layer) Fill(shape Shape, color Color) { l.Stroke(shape, 0, color) }

// Stroke adds the outline of a shape.
func (l *Layer) Stroke(shape Shape, width float64, color Color) {
	shape.StrokeWidth, shape.Color = width, color
	l.Shapes = append(l.Shapes, shape)
}

// Write adds a label.
func (l *Layer) Write(label Label) { l.Labels = append(l.Labels, label) }

// Label is one line of plain text, centred vertically on At.
type Label struct {
	Text  string
	At    geom.Point
	Size  float64
	Align Align
	Color Color
}

// Align says which part of a label stands at its point.
type Align int8

const (
	Start  Align = -1
	Middle Align = 0
	End    Align = 1
)
