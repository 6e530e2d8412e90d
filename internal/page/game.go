//go:build js && wasm

package page

import (
	"errors"
	"image"

	"github.com/hajimehoshi/ebiten/v2"

	"flis/internal/render/canvas"
)

// game lets ebiten draw, and nothing else: input comes from the DOM, which loses no quick tap.
type game struct {
	page     *page
	renderer *canvas.Renderer
	size     image.Point
}

// runCanvas returns only if the canvas cannot be used.
func (p *page) runCanvas() error {
	renderer, err := canvas.New()
	if err != nil {
		return err
	}
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	// The host reports the stage in device pixels, because ebiten reads the pixel ratio only once.
	options := &ebiten.RunGameOptions{InitUnfocused: true, DisableHiDPI: true, ScreenTransparent: true}
	if err := ebiten.RunGameWithOptions(&game{page: p, renderer: renderer}, options); err != nil {
		return err
	}
	return errors.New("the canvas has closed")
}

func (*game) Update() error { return nil }

func (*game) Layout(width, height int) (int, int) { return width, height }

func (g *game) Draw(screen *ebiten.Image) {
	if size := screen.Bounds().Size(); g.page.stale || size != g.size {
		g.size = size
		g.page.paintScene()
		g.renderer.Draw(screen, &g.page.scene)
		g.page.host.Call("drawn")
	}
}
