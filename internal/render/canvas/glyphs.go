package canvas

import (
	_ "embed" // the font
	"image"
	"image/color"
	"image/draw"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"flis/internal/render/scene"
)

// The page's own typeface, under the licence in web/fonts/OFL.txt.
//
//go:embed figtree-semibold.ttf
var fontFile []byte

// keptGlyphs bounds the cache, which zooming fills with ever new sizes.
const keptGlyphs = 2000

// glyphs draws labels with x/image. Ebiten's own text package would add over a megabyte to the download.
type glyphs struct {
	font  *opentype.Font
	cache map[glyphKey]glyph
}

type glyphKey struct {
	letter rune
	pixels int
}

type glyph struct {
	image   *ebiten.Image // nil for a blank
	offset  image.Point
	advance float64
}

func newGlyphs() (*glyphs, error) {
	f, err := opentype.Parse(fontFile)
	return &glyphs{f, map[glyphKey]glyph{}}, err
}

func (g *glyphs) draw(target *ebiten.Image, label scene.Label, ratio float64) {
	const capHeight = 0.7
	pixels := int(math.Round(label.Size * ratio))
	width := 0.0
	for _, letter := range label.Text {
		width += g.glyph(glyphKey{letter, pixels}).advance
	}
	x := label.At.X*ratio - width*float64(label.Align+1)/2
	baseline := math.Round(label.At.Y*ratio + capHeight*float64(pixels)/2)
	var options ebiten.DrawImageOptions
	options.ColorScale.ScaleWithColor(color.NRGBA(label.Color))
	for _, letter := range label.Text {
		next := g.glyph(glyphKey{letter, pixels})
		if next.image != nil {
			options.GeoM.Reset()
			options.GeoM.Translate(math.Round(x)+float64(next.offset.X), baseline+float64(next.offset.Y))
			target.DrawImage(next.image, &options)
		}
		x += next.advance
	}
}

func (g *glyphs) glyph(key glyphKey) glyph {
	cached, ok := g.cache[key]
	if !ok {
		if len(g.cache) >= keptGlyphs {
			clear(g.cache)
		}
		cached = g.rasterize(key)
		g.cache[key] = cached
	}
	return cached
}

func (g *glyphs) rasterize(key glyphKey) glyph {
	face, err := opentype.NewFace(g.font, &opentype.FaceOptions{Size: float64(key.pixels), DPI: 72, Hinting: font.HintingNone})
	if err != nil {
		return glyph{}
	}
	bounds, mask, maskOrigin, advance, _ := face.Glyph(fixed.Point26_6{}, key.letter)
	made := glyph{offset: bounds.Min, advance: float64(advance) / 64}
	if !bounds.Empty() {
		white := image.NewRGBA(image.Rectangle{Max: bounds.Size()})
		draw.Draw(white, white.Bounds(), mask, maskOrigin, draw.Src)
		made.image = ebiten.NewImageFromImage(white)
	}
	return made
}
