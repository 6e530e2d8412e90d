//go:build js && wasm

package page

import (
	"encoding/json"
	"syscall/js"

	"flis/internal/board"
	"flis/internal/explore"
	"flis/internal/geom"
	"flis/internal/render/paint"
	"flis/internal/render/svg"
	"flis/internal/report"
)

type function func(args []js.Value) any

func point(args []js.Value) geom.Point { return geom.Pt(args[0].Float(), args[1].Float()) }

// fault is an error for JavaScript: a sentence, or "" for none.
func fault(err error) string {
	if err == nil {
		return ""
	}
	return explore.Sentence(err)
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
	export(map[string]function{"pointer": p.pointer, "workerMessage": p.workerMessage})
	return exported
}

// questions change nothing.
func (p *page) questions() map[string]function {
	s := p.session
	return map[string]function{
		"getState": func([]js.Value) any { return toJSON(s.State()) },
		"link":     func([]js.Value) any { return s.State().Link() },
		"status":   func([]js.Value) any { return toJSON(s.Status()) },
		"memo":     func([]js.Value) any { return string(s.Memo()) },
		"locate": func(args []js.Value) any {
			at, err := s.Locate(args[0].String())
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
			return svg.Render(paint.Thumbnail(b, p.theme))
		},
	}
}

// commands may change the state, and so the link.
func (p *page) commands() map[string]function {
	s := p.session
	return map[string]function{
		"start": func(args []js.Value) any {
			s.Start(args[0].String(), []byte(args[1].String()))
			p.linked = s.State().Link()
			return nil
		},
		"openLink": func(args []js.Value) any {
			s.OpenLink(args[0].String())
			p.linked = s.State().Link()
			return nil
		},
		"rest":      func([]js.Value) any { return nil }, // after a burst from the wheel
		"openBoard": func(args []js.Value) any { return fault(s.OpenBoard(args[0].String())) },
		"setState":  func(args []js.Value) any { return fault(s.SetState([]byte(args[0].String()))) },
		"act":       func(args []js.Value) any { return s.Act(args[0].String()) },
		"key":       func(args []js.Value) any { return s.Key(args[0].String(), args[1].Bool()) },
		"showOptimal": func(args []js.Value) any {
			s.ShowOptimal(args[0].Int())
			return nil
		},
		"dragChart": func(args []js.Value) any {
			s.DragSize(paint.ChartFraction(p.chartSize, args[0].Float()), args[1].Bool())
			return nil
		},
		"solve": func(args []js.Value) any {
			done := args[1]
			var options explore.ReportOptions
			_ = json.Unmarshal([]byte(args[0].String()), &options) // web/js/api.js has put it in shape
			s.Report(options, func(r *report.Report, err error) { done.Invoke(toJSON(r), fault(err)) })
			return nil
		},
	}
}

// surroundings change how the state is shown. They come in bursts, so they leave the link as it is.
func (p *page) surroundings() map[string]function {
	s := p.session
	return map[string]function{
		"resize": func(args []js.Value) any {
			s.Resize(point(args))
			p.chartSize = point(args[2:])
			return nil
		},
		"setAppearance": func(args []js.Value) any {
			if p.theme = paint.Light; args[0].Bool() {
				p.theme = paint.Dark
			}
			s.SetAnimated(args[1].Bool())
			return nil
		},
		"wheel": func(args []js.Value) any {
			s.Wheel(point(args), args[2].Float())
			return nil
		},
		"workerFailed": func(args []js.Value) any {
			p.pool.Fail(args[0].Int(), args[1].String())
			return nil
		},
	}
}

// pointer and workerMessage come often, and mostly leave the board or the panel as it is.
func (p *page) pointer(args []js.Value) any {
	s, phase := p.session, args[0].String()
	pointer := explore.Pointer{ID: args[1].Int(), At: point(args[2:]), Touch: args[4].Bool(), Alternate: args[5].Bool()}
	revision := s.Revision()
	hovered, wasHovering := s.Hovered()
	switch phase {
	case "pointerdown":
		s.Press(pointer)
	case "pointermove":
		s.Drag(pointer)
	case "pointerup":
		s.Release(pointer)
	case "pointercancel":
		s.Cancel(pointer.ID)
	case "pointerleave":
		s.Leave()
	}
	now, hovering := s.Hovered()
	if phase != "pointermove" || s.Revision() != revision {
		p.updatePanel()
		p.updateLink()
	}
	if phase != "pointermove" || s.Gesturing() || hovering != wasHovering || (hovering && now != hovered) {
		p.redraw()
	}
	return hovering
}

func (p *page) workerMessage(args []js.Value) any {
	revision := p.session.Revision()
	p.pool.Receive(args[0].Int(), args[1].String())
	p.updatePanel()
	if p.session.Revision() != revision {
		p.updateLink()
		p.redraw()
	}
	return nil
}
