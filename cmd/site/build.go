package main

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// parts are what both forms of the page are made of.
type parts struct {
	template, icons       []byte
	style, script, worker string
	page, solver          []byte
}

type asset struct {
	URL   string `json:"url"`
	Bytes int    `json:"bytes"`
}

func siteFolder(out string) string { return filepath.Join(out, "site") }

// build writes the site, whose programs are files beside it, and flis.html, which holds them.
func build(out string) error {
	p, err := makeParts()
	if err != nil {
		return err
	}
	site := siteFolder(out)
	if err := os.MkdirAll(site, 0o755); err != nil {
		return err
	}
	outdated, _ := filepath.Glob(filepath.Join(site, "*.wasm.gz")) // the pattern is valid
	var faults []error
	for _, path := range outdated {
		faults = append(faults, os.Remove(path))
	}
	write := func(path string, content []byte) { faults = append(faults, os.WriteFile(path, content, 0o644)) }
	write(filepath.Join(site, "index.html"), p.html(func(name string, program []byte) string {
		// The hash in the name keeps a cached program from meeting a newer page.
		hash := sha256.Sum256(program)
		name = fmt.Sprintf("%s-%x.wasm.gz", name, hash[:5])
		write(filepath.Join(site, name), program)
		return name
	}))
	write(filepath.Join(out, "flis.html"), p.html(func(_ string, program []byte) string {
		return "data:application/gzip;base64," + base64.StdEncoding.EncodeToString(program)
	}))
	return errors.Join(faults...)
}

func makeParts() (p parts, err error) {
	support, err := goSupportScript()
	if err != nil {
		return p, err
	}
	var faults [7]error
	p.template, faults[0] = os.ReadFile("index.html")
	p.icons, faults[1] = os.ReadFile("web/icons.svg")
	p.style, faults[2] = bundle("web/css/main.css")
	p.script, faults[3] = bundle("web/js/main.js", support)
	p.worker, faults[4] = bundle("web/js/worker.js", support)
	p.page, faults[5] = compileWasm("./cmd/wasm")
	p.solver, faults[6] = compileWasm("./cmd/worker")
	return p, errors.Join(faults[:]...)
}

// html fills in the template. place stores a program and returns its address.
func (p parts) html(place func(name string, program []byte) string) []byte {
	assets, _ := json.Marshal(map[string]any{ // it escapes "<", so no text in it can end the script
		"page":         asset{place("page", p.page), len(p.page)},
		"solver":       asset{place("solver", p.solver), len(p.solver)},
		"workerSource": p.worker,
	})
	return []byte(strings.NewReplacer(
		"<!-- style -->", "<style>"+p.style+"</style>",
		"<!-- icons -->", string(p.icons),
		"<!-- program -->", "<script>const flisAssets="+string(assets)+";"+p.script+"</script>",
	).Replace(string(p.template)))
}
