// Package canvas draws a scene with ebiten.
package canvas

import (
	_ "embed" // the shader
	"image"
	"image/color"
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"flis/internal/geom"
	"flis/internal/render/scene"
)

//go:embed shapes.kage
var shaderSource []byte

// Renderer holds the shader, the glyphs and the buffers that frames share.
type Renderer struct {
	shader   *ebiten.Shader
	glyphs   *glyphs
	vertices []ebiten.Vertex
	indices  []uint32
}

// New returns a renderer.
func New() (*Renderer, error) {
	shader, err := ebiten.NewShader(shaderSource)
	if err != nil {
		return nil, err
	}
	glyphs, err := newGlyphs()
	return &Renderer{shader: shader, glyphs: glyphs}, err
}

// Draw fills the screen with the scene. A layer's shapes are one draw call.
func (r *Renderer) Draw(screen *ebiten.Image, s *scene.Scene) {
	ratio := float64(screen.Bounds().Dx()) / s.Size.X
	screen.Fill(color.NRGBA(s.Background))
	for _, layer := range s.Layers {
		pixel := func(p geom.Point) image.Point {
			return image.Pt(int(math.Round(p.X*ratio)), int(math.Round(p.Y*ratio)))
		}
		target := screen.SubImage(image.Rectangle{pixel(layer.Clip.Min), pixel(layer.Clip.Max)}).(*ebiten.Image)
		count := len(layer.Shapes)
		r.vertices = slices.Grow(r.vertices[:0], 4*count)[:4*count]
		for i := range layer.Shapes {
			setQuad((*[4]ebiten.Vertex)(r.vertices[4*i:]), &layer.Shapes[i], ratio)
		}
		for first := uint32(len(r.indices) / 6 * 4); len(r.indices) < 6*count; first += 4 {
			r.indices = append(r.indices, first, first+1, first+2, first+1, first+2, first+3)
		}
		target.DrawTrianglesShader32(r.vertices, r.indices[:6*count], r.shader, nil)
		for _, label := range layer.Labels {
			r.glyphs.draw(target, label, ratio)
		}
	}
}

// setQuad covers a shape with a quad whose source coordinates are pixels along the shape's own axes.
func setQuad(quad *[4]ebiten.Vertex, s *scene.Shape, ratio float64) {
	center, u, v := s.Center.Mul(ratio), s.U.Mul(ratio), s.V.Mul(ratio)
	area := math.Abs(u.Cross(v))
	if area < 1e-6 {
		*quad = [4]ebiten.Vertex{}
		return
	}
	// Half the distances between opposite sides, which are the lengths of u and v unless the shape is skewed.
	length, width := area/v.Len(), area/u.Len()
	stroke := s.StrokeWidth * ratio / 2
	alpha := float32(s.Color.A) / 255
	if s.Kind == scene.KindBox && stroke == 0 && width < 0.5 { // a hairline is drawn a pixel wide, and fainter
		alpha, v, width = alpha*float32(2*width), v.Mul(0.5/width), 0.5
	}
	corner := ebiten.Vertex{
		ColorR: float32(s.Color.R) / 255 * alpha, ColorG: float32(s.Color.G) / 255 * alpha, ColorB: float32(s.Color.B) / 255 * alpha, ColorA: alpha,
		Custom0: float32(length), Custom1: float32(width), Custom2: float32(s.Rounding * ratio), Custom3: float32(stroke),
	}
	back, side := length, width
	switch s.Kind {
	case scene.KindTriangle:
		corner.Custom1, back, side = -3, 2*length, 1.74*width
	case scene.KindHexagon:
		corner.Custom1, side = -6, 1.16*width
	case scene.KindLeaf:
		corner.Custom2, back = -1, length+stroke
	}
	margin := stroke + 0.75
	u, v = u.Mul(1/length), v.Mul(1/width)
	for i := range quad {
		x, y := -back-margin, -side-margin
		if i&1 != 0 {
			x = length + margin + stroke
		}
		if i&2 != 0 {
			y = -y
		}
		corner.SrcX, corner.SrcY = float32(x), float32(y)
		corner.DstX, corner.DstY = float32(center.X+x*u.X+y*v.X), float32(center.Y+x*u.Y+y*v.Y)
		quad[i] = corner
	}
}
