package architecture

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

func dependencies(t *testing.T, packages string) string {
	t.Helper()
	command := exec.Command("go", append([]string{"list", "-deps"}, strings.Fields(packages)...)...)
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	list, err := command.Output()
	if err != nil {
		t.Fatal(packages, err)
	}
	return string(list)
}

func TestImportsGoOneWay(t *testing.T) {
	for _, rule := range []struct{ packages, mustNotReach, because string }{
		{"flis/core/... flis/internal/solve flis/internal/engine/...", "flis/internal/known flis/internal/lattice", "no solver reads a published value"},
		{"flis/cmd/worker flis/cmd/flis flis/internal/app flis/internal/render/paint flis/internal/render/svg", "ebiten", "only the canvas needs it"},
		{"flis/internal/app", "flis/internal/render flis/internal/page", "state knows nothing of pixels"},
		{"flis/cmd/wasm", "flis/internal/solve flis/internal/engine/", "the engines are the worker's download"},
		{"flis/cmd/...", "flis/internal/testkit", "the oracles are for tests"},
	} {
		reached := dependencies(t, rule.packages)
		for _, banned := range strings.Fields(rule.mustNotReach) {
			if strings.Contains(reached, banned) {
				t.Errorf("%s reaches %s, but %s", rule.packages, banned, rule.because)
			}
		}
	}
}
