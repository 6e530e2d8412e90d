//go:build js && wasm

package page

import (
	"encoding/json"
	"strconv"
	"syscall/js"

	"flis/internal/board"
	"flis/internal/explore"
	"flis/internal/geom"
	"flis/internal/puzzle"
	"flis/internal/render/paint"
	"flis/internal/render/svg"
	"flis/internal/report"
	"flis/internal/tabletop"
)

type function func(args []js.Value) any

// action makes a function of something that has no result.
func action(do func(args []js.Value)) function {
	return func(args []js.Value) any {
		do(args)
		return nil
	}
}

func point(args []js.Value) geom.Point { return geom.Pt(args[0].Float(), args[1].Float()) }

// fault is an error for JavaScript: a sentence, or "" for none.
func fault(err error) string {
	if err == nil {
		return ""
	}
	return tabletop.Sentence(err)
}

// functions returns the Core of web/js/types.d.ts.
func (p *page) functions() map[string]any {
	exported := map[string]any{}
	export := func(functions map[string]function, then ...func()) {
		for name, f := range functions {
			exported[name] = js.FuncOf(func(_ js.Value, args []js.Value) any {
				result := f(args)
				for _, step := range then {
					step()
				}
				return result
			})
		}
	}
	export(p.questions())
	export(p.commands(), p.updatePanel, p.updateLink, p.redraw)
	export(p.surroundings(), p.updatePanel, p.redraw)
	export(map[string]function{"pointer": p.pointer, "workerMessage": action(p.workerMessage)})
	return exported
}

// questions change nothing.
func (p *page) questions() map[string]function {
	a := p.app
	return map[string]function{
		"getState":       func([]js.Value) any { return toJSON(a.Tab().State()) },
		"link":           func([]js.Value) any { return a.Tab().Link() },
		"status":         func([]js.Value) any { return toJSON(a.Tab().Status()) },
		"memo":           func([]js.Value) any { return string(a.Memo()) },
		"puzzleLink":     func([]js.Value) any { return a.Play.ShareLink() },
		"result":         func([]js.Value) any { return a.Play.Result() },
		"exportProgress": func([]js.Value) any { return a.Play.Progress.Export() },
		"catalog": func(args []js.Value) any {
			seed, _ := strconv.ParseUint(args[1].String(), 10, 64) // the field takes only digits, and an empty one is 0
			return toJSON(a.Play.Catalog(puzzle.Kind(args[0].String()), seed))
		},
		"locate": func(args []js.Value) any {
			at, err := a.Table().Locate(args[0].String())
			return map[string]any{"x": at.X, "y": at.Y, "fault": fault(err)}
		},
		"sceneSVG": func([]js.Value) any {
			p.paintScene()
			return svg.Render(&p.scene)
		},
		"thumbnail": func(args []js.Value) any {
			b, err := board.Parse(args[0].String())
			if err != nil {
				return ""
			}
			return svg.Render(paint.Thumbnail(b, args[1].Bool(), p.theme))
		},
	}
}

// commands may change the state, and so the link.
func (p *page) commands() map[string]function {
	a := p.app
	return map[string]function{
		"start": action(func(args []js.Value) {
			a.Start(args[0].String(), []byte(args[1].String()))
			p.started, p.linked = true, a.Tab().Link()
		}),
		"openLink": action(func(args []js.Value) {
			a.OpenLink(args[0].String())
			p.linked = a.Tab().Link()
		}),
		"rest":           action(func([]js.Value) {}), // after a burst from the wheel
		"openPuzzle":     action(func(args []js.Value) { a.OpenLink("puzzle=" + args[0].String()) }),
		"openBoard":      func(args []js.Value) any { return fault(a.Explore.OpenBoard(args[0].String())) },
		"setState":       func(args []js.Value) any { return fault(a.SetState([]byte(args[0].String()))) },
		"act":            func(args []js.Value) any { return a.Act(args[0].String()) },
		"key":            func(args []js.Value) any { return a.Table().Key(args[0].String(), args[1].Bool()) },
		"setGoal":        action(func(args []js.Value) { a.Play.SetGoal(args[0].Int()) }),
		"importProgress": func(args []js.Value) any { return fault(a.Play.Progress.Import(args[0].String())) },
		"showOptimal":    action(func(args []js.Value) { a.Explore.ShowOptimal(args[0].Int()) }),
		"dragChart": action(func(args []js.Value) {
			a.Explore.DragSize(paint.ChartFraction(p.chartSize, args[0].Float()), args[1].Bool())
		}),
		"solve": action(func(args []js.Value) {
			var options explore.ReportOptions
			_ = json.Unmarshal([]byte(args[0].String()), &options) // web/js/api.js has put it in shape
			a.Report(options, func(r *report.Report, err error) {
				p.updatePanel()
				args[1].Invoke(toJSON(r), fault(err))
			})
		}),
	}
}

// surroundings change how the state is shown. They come in bursts, so they leave the link as it is.
func (p *page) surroundings() map[string]function {
	a := p.app
	return map[string]function{
		"resize": action(func(args []js.Value) {
			unchanged := p.started && a.Tab().Link() == p.linked
			a.Resize(point(args))
			if p.chartSize = point(args[2:]); unchanged {
				p.linked = a.Tab().Link()
			}
		}),
		"setAppearance": action(func(args []js.Value) {
			if p.theme = paint.Light; args[0].Bool() {
				p.theme = paint.Dark
			}
			a.Play.SetAnimated(args[1].Bool())
			a.Explore.SetAnimated(args[1].Bool())
		}),
		"wheel":        action(func(args []js.Value) { a.Table().Wheel(point(args), args[2].Float()) }),
		"workerFailed": action(func(args []js.Value) { p.pool.Fail(args[0].Int(), args[1].String()) }),
		"syncProgress": action(func([]js.Value) { a.Play.Progress.Sync() }),
	}
}

// pointer and workerMessage come often, and mostly leave the board or the panel as it is.
func (p *page) pointer(args []js.Value) any {
	t, phase := p.app.Table(), args[0].String()
	pointer := tabletop.Pointer{ID: args[1].Int(), At: point(args[2:]), Touch: args[4].Bool(), Alternate: args[5].Bool()}
	revision := t.Revision()
	hovered, wasHovering := t.Hovered()
	switch phase {
	case "pointerdown":
		t.Press(pointer)
	case "pointermove":
		t.Drag(pointer)
	case "pointerup":
		t.Release(pointer)
	case "pointercancel":
		t.Cancel(pointer.ID)
	case "pointerleave":
		t.Leave()
	}
	now, hovering := t.Hovered()
	if phase != "pointermove" || t.Revision() != revision {
		p.updatePanel()
		p.updateLink()
	}
	if phase != "pointermove" || t.Gesturing() || hovering != wasHovering || (hovering && now != hovered) {
		p.redraw()
	}
	return hovering
}

func (p *page) workerMessage(args []js.Value) {
	revision := p.app.Table().Revision()
	p.pool.Receive(args[0].Int(), args[1].String())
	if p.app.Table().Revision() == revision {
		p.updatePanelSoon()
	} else {
		p.updatePanel()
		p.updateLink()
		p.redraw()
	}
}
