//go:build js && wasm

// Package page joins the app to the browser. JavaScript supplies a host object,
// typed in web/js/types.d.ts, and gets back the functions through which all input arrives.
package page

import (
	"encoding/json"
	"errors"
	"reflect"
	"syscall/js"
	"time"

	"flis/internal/app"
	"flis/internal/explore"
	"flis/internal/geom"
	"flis/internal/pool"
	"flis/internal/render/paint"
	"flis/internal/render/scene"
	"flis/internal/render/svg"
)

type page struct {
	host    js.Value
	pool    *pool.Pool
	app     *app.App
	started bool
	theme   *paint.Theme

	// scene is redrawn when stale, by whichever renderer is in use.
	scene scene.Scene
	stale bool

	chartSize  geom.Point
	shownPanel string
	shownChart chartPicture
	// nextNews is the earliest time for news from the solver to reach the panel, and newsWaits is true while some does.
	nextNews  time.Time
	newsWaits bool
	// linked is the state that the address bar stands for.
	linked string
}

// Run starts the page, and never returns.
func Run(host js.Value) {
	p := &page{host: host, theme: paint.Light, stale: true}
	p.pool = pool.New(workers{host}, host.Get("cores").Int())
	p.app = app.New(p.pool, storage{host}, geom.Pt(1, 1), time.Now)
	host.Call("connect", p.functions())
	err := p.runCanvas()
	host.Call("useSVG", err.Error())
	select {}
}

// workers lets the pool reach the host's web workers.
type workers struct{ host js.Value }

func (w workers) Start(worker int, job string)    { w.host.Call("startWorker", worker, job) }
func (w workers) Send(worker int, message string) { w.host.Call("sendToWorker", worker, message) }
func (w workers) Terminate(worker int)            { w.host.Call("terminateWorker", worker) }

// storage is the browser's local storage. The host answers null or false where that throws.
type storage struct{ host js.Value }

var errStorage = errors.New("storage is not available")

func (s storage) Get(key string) (string, error) {
	if value := s.host.Call("recall", key); !value.IsNull() {
		return value.String(), nil
	}
	return "", errStorage
}

func (s storage) Set(key, value string) error {
	if !s.host.Call("remember", key, value).Bool() {
		return errStorage
	}
	return nil
}

func toJSON(value any) string {
	text, _ := json.Marshal(value) // only plain data comes here
	return string(text)
}

// redraw asks for a frame.
func (p *page) redraw() {
	p.stale = true
	p.host.Call("requestFrame")
}

// paintScene brings the scene up to date, and asks for another frame while something moves.
func (p *page) paintScene() {
	frame := p.app.Table().Frame()
	paint.Board(&p.scene, frame, p.theme)
	if p.stale = false; frame.Animated() {
		p.redraw()
	}
}

// updatePanel hands the host whatever has changed beside the board.
func (p *page) updatePanel() {
	if !p.started {
		return
	}
	if panel := toJSON(p.app.Panel()); panel != p.shownPanel {
		p.shownPanel = panel
		p.host.Call("showPanel", panel)
	}
	if p.app.Playing() {
		return
	}
	if chart := (chartPicture{p.app.Explore.Chart(), p.chartSize, p.theme}); p.chartSize.X > 0 && !reflect.DeepEqual(chart, p.shownChart) {
		p.shownChart = chart
		p.host.Call("showChart", svg.Render(paint.Chart(chart.data, chart.size, chart.theme)))
	}
}

type chartPicture struct {
	data  explore.Chart
	size  geom.Point
	theme *paint.Theme
}

// updatePanelSoon is updatePanel, but seldom enough to leave the cores to the solver, however fast its news comes.
func (p *page) updatePanelSoon() {
	start := time.Now()
	switch {
	case p.newsWaits:
	case start.Before(p.nextNews):
		p.newsWaits = true
		time.AfterFunc(p.nextNews.Sub(start), func() {
			p.newsWaits = false
			p.updatePanelSoon()
		})
	default:
		p.updatePanel()
		p.nextNews = start.Add(min(max(10*time.Since(start), 150*time.Millisecond), time.Second))
	}
}

// updateLink writes the address bar. A link stays as the user gave it until the state changes.
func (p *page) updateLink() {
	if p.app.Tab().Gesturing() {
		return
	}
	if link := p.app.Tab().Link(); link != p.linked {
		p.linked = link
		p.host.Call("showLink", link)
	}
}
