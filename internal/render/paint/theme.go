package paint

import "flis/internal/render/scene"

// Theme is the colours of a picture. web/css/tokens.css has those of the page around it.
type Theme struct {
	Ground scene.Color // between the tiles
	Panel  scene.Color // behind the chart
	Tile   scene.Color
	Edge   scene.Color // of the board's graph
	Ink    scene.Color
	Muted  scene.Color

	Hint       scene.Color // a tile that can be added
	HintMark   scene.Color
	Region     scene.Color
	RegionMark scene.Color

	Branch scene.Color // an edge of the tree, over the ground
	Bark   scene.Color // the same over a chosen tile
	Leaf   scene.Color
	// Degrees colours a chosen vertex by its degree, as in the paper. The last serves for all higher ones.
	Degrees [7]scene.Color
	Fault   scene.Color
	Player  scene.Color
	Pin     scene.Color
}

var rgb = scene.RGB

// Light is for daylight and for paper.
var Light = &Theme{
	Ground: rgb(0xf1eee4), Panel: rgb(0xfffefb), Tile: rgb(0xfcfbf6), Edge: rgb(0xbfb9a8), Ink: rgb(0x22291f), Muted: rgb(0x676d60),
	Hint: rgb(0xeef6e2), HintMark: rgb(0x7fb468), Region: rgb(0xdcebf7), RegionMark: rgb(0x4f8fc4),
	Branch: rgb(0x54392a), Bark: rgb(0x54392a), Leaf: rgb(0x2b7d3c),
	Degrees: [7]scene.Color{rgb(0xd3c5ab), rgb(0xb5dd8f), rgb(0xf7d068), rgb(0xf2937a), rgb(0x82b5ea), rgb(0xefa3d0), rgb(0xb9a2ee)},
	Fault:   rgb(0xcf1f45), Player: rgb(0xc2570c), Pin: rgb(0x5b35c4),
}

// Dark is for the evening.
var Dark = &Theme{
	Ground: rgb(0x131814), Panel: rgb(0x1b221d), Tile: rgb(0x202822), Edge: rgb(0x4d5a50), Ink: rgb(0xebefe4), Muted: rgb(0x9da898),
	Hint: rgb(0x273826), HintMark: rgb(0x69a65c), Region: rgb(0x213649), RegionMark: rgb(0x6aa9de),
	Branch: rgb(0xd8bd98), Bark: rgb(0x3c281c), Leaf: rgb(0x1f6c31),
	Degrees: [7]scene.Color{rgb(0xb9ab92), rgb(0x9bcf77), rgb(0xe8bf55), rgb(0xe5836b), rgb(0x6fa5de), rgb(0xe092c1), rgb(0xa78fe0)},
	Fault:   rgb(0xff4d6d), Player: rgb(0xffa45c), Pin: rgb(0x9b6dff),
}

var white, black = rgb(0xffffff), rgb(0x000000)

func (t *Theme) degree(d int) scene.Color { return t.Degrees[min(d, len(t.Degrees)-1)] }

// foliage is the green of a leaf that stands on the ground and not on a tile.
func (t *Theme) foliage() scene.Color {
	if t.Ground.G < 128 {
		return t.Degrees[1]
	}
	return t.Leaf
}
