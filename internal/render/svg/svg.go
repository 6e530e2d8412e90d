// Package svg draws a scene as SVG.
package svg

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"flis/internal/geom"
	"flis/internal/render/scene"
)

var escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

// Render returns an <svg> element, which also stands as a file of its own.
func Render(s *scene.Scene) string {
	var w writer
	w.printf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %.6g %.6g" font-family="Figtree,sans-serif" font-weight="600">`, s.Size.X, s.Size.Y)
	if s.Background.A > 0 {
		w.printf(`<rect width="100%%" height="100%%" %s/>`, paint("fill", s.Background))
	}
	for _, layer := range s.Layers {
		// A nested viewport clips without an id, which would clash among the pictures of one page.
		at, size := layer.Clip.Min, layer.Clip.Size()
		w.printf(`<svg x="%[1]g" y="%[2]g" width="%[3]g" height="%[4]g" viewBox="%[1]g %[2]g %[3]g %[4]g">`, at.X, at.Y, size.X, size.Y)
		w.shapes(layer.Shapes)
		for _, label := range layer.Labels {
			w.printf(`<text x="%.1f" y="%.1f" dy=".35em" font-size="%.1f" text-anchor="%s" %s>%s</text>`, label.At.X, label.At.Y,
				label.Size, [...]string{"start", "middle", "end"}[label.Align+1], paint("fill", label.Color), escaper.Replace(label.Text))
		}
		w.printf("</svg>")
	}
	w.printf("</svg>")
	return string(w.text)
}

type writer struct {
	text    []byte
	outline []scene.Segment
}

func (w *writer) printf(format string, values ...any) {
	w.text = fmt.Appendf(w.text, format, values...)
}

func paint(attribute string, c scene.Color) string {
	text := fmt.Sprintf(`%s="#%02x%02x%02x"`, attribute, c.R, c.G, c.B)
	if c.A < 255 {
		text += fmt.Sprintf(` %s-opacity="%.2f"`, attribute, float64(c.A)/255)
	}
	return text
}

// shapes writes each run of like shapes as one path, so that a lattice is a few elements and not thousands.
func (w *writer) shapes(shapes []scene.Shape) {
	for len(shapes) > 0 {
		first := shapes[0]
		if first.StrokeWidth > 0 {
			w.printf(`<path fill="none" stroke-linejoin="round" stroke-width="%.2f" %s d="`, first.StrokeWidth, paint("stroke", first.Color))
		} else {
			w.printf(`<path %s d="`, paint("fill", first.Color))
		}
		for ; len(shapes) > 0 && shapes[0].Color == first.Color && shapes[0].StrokeWidth == first.StrokeWidth; shapes = shapes[1:] {
			w.path(shapes[0])
		}
		w.printf(`"/>`)
	}
}

func (w *writer) path(shape scene.Shape) {
	if w.outline = shape.AppendOutline(w.outline[:0]); len(w.outline) == 0 {
		return
	}
	w.command("M", w.outline[len(w.outline)-1].To)
	for _, segment := range w.outline {
		if segment.Radius > 0 {
			w.command("A", geom.Pt(segment.Radius, segment.Radius))
			w.command(" 0 0 1 ", segment.To)
		} else {
			w.command("L", segment.To)
		}
	}
	w.text = append(w.text, 'Z')
}

func (w *writer) command(letter string, p geom.Point) {
	w.text = append(w.text, letter...)
	w.text = strconv.AppendFloat(w.text, math.Round(p.X*100)/100, 'f', -1, 64)
	w.text = append(w.text, ' ')
	w.text = strconv.AppendFloat(w.text, math.Round(p.Y*100)/100, 'f', -1, 64)
}
