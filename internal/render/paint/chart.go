package paint

import (
	"slices"
	"strconv"

	"flis/internal/explore"
	"flis/internal/geom"
	"flis/internal/render/scene"
)

// plotArea leaves room for the axes' numbers.
func plotArea(size geom.Point) geom.Rect {
	return geom.Rect{Min: geom.Pt(34, 10), Max: size.Sub(geom.Pt(12, 24))}
}

// ChartFraction tells how far along the size axis an x of the chart is, from 0 to 1.
func ChartFraction(size geom.Point, x float64) float64 {
	area := plotArea(size)
	return geom.Clamp((x-area.Min.X)/max(1, area.Size().X), 0, 1)
}

type chart struct {
	*scene.Layer
	explore.Chart
	theme        *Theme
	area         geom.Rect
	span, height int
	// stride thins a long series to about a point a pixel.
	stride int
}

// Chart draws the leaf function, with the band of what is not proved yet and the player's own point.
func Chart(data explore.Chart, size geom.Point, theme *Theme) *scene.Scene {
	s := &scene.Scene{Size: size}
	c := chart{Layer: s.NewLayer(geom.Rect{Max: size}), Chart: data, theme: theme, area: plotArea(size), span: len(data.Best) - 1}
	c.height = max(3, data.Leaves, slices.Max(slices.Concat(data.Upper, data.Published)))
	c.stride = 1 + c.span/200
	c.axes()
	c.band()
	c.series(data.Published, 1.5, theme.Muted.Fade(0.6))
	c.series(data.Best, 2, theme.foliage())
	c.points()
	c.player()
	return s
}

func (c chart) at(size, leaves int) geom.Point {
	return geom.Pt(c.area.Min.X+c.area.Size().X*float64(size)/float64(c.span), c.area.Max.Y-c.area.Size().Y*float64(leaves)/float64(c.height))
}

func (c chart) pitch() float64 { return c.area.Size().X / float64(c.span) }

// tickStep is the least of 1, 2, 5, 10, 20… that cuts a range into at most so many parts.
func tickStep(extent, parts int) int {
	for power := 1; ; power *= 10 {
		for _, step := range []int{power, 2 * power, 5 * power} {
			if step*parts >= extent {
				return step
			}
		}
	}
}

func (c chart) axes() {
	const textSize = 11.5
	for leaves := 0; leaves <= c.height; leaves += tickStep(c.height, 5) {
		c.Fill(scene.Line(c.at(0, leaves), c.at(c.span, leaves), 1), c.theme.Edge.Fade(0.35))
		c.Write(scene.Label{Text: strconv.Itoa(leaves), At: c.at(0, leaves).Sub(geom.Pt(8, 0)), Size: textSize, Align: scene.End, Color: c.theme.Muted})
	}
	for size := 0; size <= c.span; size += tickStep(c.span, 7) {
		c.Write(scene.Label{Text: strconv.Itoa(size), At: c.at(size, 0).Add(geom.Pt(0, 15)), Size: textSize, Color: c.theme.Muted})
	}
}

func (c chart) band() {
	half := c.pitch() * float64(c.stride) / 2
	for size := 0; size <= c.span; size += c.stride {
		if c.Upper[size] > c.Best[size] {
			top, bottom := c.at(size, c.Upper[size]), c.at(size, max(0, c.Best[size]))
			column := geom.Rect{Min: top.Sub(geom.Pt(half, 0)), Max: bottom.Add(geom.Pt(half, 0))}
			c.Fill(scene.Rectangle(column, 0), c.theme.Panel.Mix(c.theme.Degrees[2], 0.4))
		}
	}
}

func (c chart) series(values []int, width float64, color scene.Color) {
	for size := 0; size+1 < len(values); size += c.stride {
		if next := min(size+c.stride, len(values)-1); values[size] >= 0 && values[next] >= 0 {
			c.Fill(scene.Line(c.at(size, values[size]), c.at(next, values[next]), width), color)
		}
	}
}

// points are solid where the value is proved, and hollow where it is only the best found.
func (c chart) points() {
	radius := min(3.2, 0.4*c.pitch())
	if radius < 1.6 {
		return
	}
	for size, leaves := range c.Best {
		if leaves >= 0 {
			c.Fill(scene.Disc(c.at(size, leaves), radius), c.theme.foliage())
		}
		if leaves >= 0 && leaves < c.Upper[size] {
			c.Fill(scene.Disc(c.at(size, leaves), radius-1.1), c.theme.Panel)
		}
	}
}

func (c chart) player() {
	if c.Size == 0 || c.Size > c.span {
		return
	}
	at, color := c.at(c.Size, c.Leaves), c.theme.Player
	if !c.IsTree {
		color = c.theme.Muted
	}
	c.Fill(scene.Line(at.Add(geom.Pt(0, 7)), c.at(c.Size, 0), 1), color.Fade(0.6))
	c.Stroke(scene.Disc(at, 6), 2.5, color)
}
