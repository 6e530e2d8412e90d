package cli

import (
	"bufio"
	"context"
	"io"
	"os"
	"strings"
	"testing"
	"time"
)

func TestWhatWasReadIsTold(t *testing.T) {
	const (
		file  = "p edge 4 3\ne 1 2\ne 2 1\ne 2 3\n"
		notes = "flis: standard input: DIMACS, 4 vertices, 2 edges, 2 components: dropped 1 repeated edge\n"
	)
	heading := "standard input: DIMACS, 4 vertices, 2 edges, 2 components\nNote: dropped 1 repeated edge.\n"
	for line, want := range map[string]string{
		"info -":         heading,
		"solve -":        heading + "size",
		"info --json -":  `{"vertices":4,"edges":2,"components":2,"format":"dimacs","notes":["dropped 1 repeated edge"]}` + "\n",
		"solve --json -": `{"vertices":4,"edges":2,"exact":true,"leaves":[0,0,2,2,null],`,
	} {
		o := flis(file, strings.Fields(line)...)
		if o.status != exitDone || o.err != notes || !strings.HasPrefix(o.out, want) || strings.Contains(line, "json") && strings.Count(o.out, "\n") != 1 {
			t.Errorf("%s: got %+v", line, o)
		}
	}
	if o := flis("graph {a}\ngraph {a -- b}", "info", "-"); o.err != "" || !strings.Contains(o.out, "standard input, graph 2: DOT, 2 vertices, 1 edge") {
		t.Errorf("got %+v", o)
	}
}

func TestEveryCommandLetsTheUserSettleAnAmbiguity(t *testing.T) {
	const file = "a b c\nb d e\n"
	for _, line := range []string{"info", "solve", "list --size 2", "decide --size 2 --leaves 2", "convert --format dot"} {
		o := flis(file, strings.Fields(line+" -")...)
		if o.status != exitBadInput || o.out != "" || !strings.Contains(o.err, "line 1: ") || !strings.Contains(o.err, "--input edges or --input adjacency") {
			t.Errorf("%s: got %+v", line, o)
		}
		if o = flis(file, strings.Fields(line+" --input Adjacency -")...); o.status != exitDone || o.out == "" {
			t.Errorf("%s with --input: got %+v", line, o)
		}
	}
	if o := flis(file, "info", "--input", "xls", "-"); o.status != exitBadUsage || !strings.Contains(o.err, "choose from adjacency, ") {
		t.Errorf("got %+v", o)
	}
}

func TestANamedFormatMeansAFile(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("petersen", []byte("a b\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	if asBoard, asFile := flis("", "info", "petersen"), flis("", "info", "--input", "edges", "petersen"); !strings.Contains(asBoard.out, "15 edges") || !strings.Contains(asFile.out, "1 edge,") {
		t.Errorf("got %+v and %+v", asBoard, asFile)
	}
}

func TestEachLineIsAnsweredBeforeTheNextComes(t *testing.T) {
	in, feed := io.Pipe()
	answers, out := io.Pipe()
	status := make(chan int)
	go func() {
		status <- Run(context.Background(), []string{"solve", "--json", "-"}, Console{In: in, Out: out, Err: io.Discard})
	}()
	defer time.AfterFunc(10*time.Second, func() { _ = answers.Close() }).Stop()
	lines := bufio.NewScanner(answers)
	for _, step := range [][2]string{{"@\n", `"vertices":1,`}, {":Fa@x^\r\n", `"vertices":7,`}, {"Bw\n", `"vertices":3,`}} {
		if _, err := io.WriteString(feed, step[0]); err != nil || !lines.Scan() || !strings.Contains(lines.Text(), step[1]) {
			t.Fatalf("%q was answered by %q (%v)", step[0], lines.Text(), err)
		}
	}
	if err := feed.Close(); err != nil || <-status != exitDone {
		t.Error("the command did not end well", err)
	}
}

func TestConvert(t *testing.T) {
	const file = "source,target\nhub,a\nhub,b\nhub,c\nc,d\n"
	for line, want := range map[string]outcome{
		"--format graph6":          {exitDone, "DsC\n", ""},
		"--format edges --size 4":  {exitDone, "# source target\nhub a # tree\nhub b # tree\nhub c # tree\nc d\n", ""},
		"--format edges --size 6":  {exitBadInput, "", "no induced subtree of 6"},
		"--format graph6 --size 4": {exitBadUsage, "", "no place to mark"},
		"--format pdf":             {exitBadUsage, "", "choose from graph6"},
	} {
		if o := flis(file, strings.Fields("convert "+line+" -")...); o.status != want.status || o.out != want.out || !strings.Contains(o.err, want.err) {
			t.Errorf("%s: got %+v, want %+v", line, o, want)
		}
	}
	if o := flis("Bw\n", "convert", "--format", "dot", "--size", "3", "-"); o.status != exitBadInput || o.out != "" {
		t.Errorf("a triangle has no tree of 3, but got %+v", o)
	}
	if o := flis("Bw\nA_\n", "convert", "--format", "graphml", "-"); o.status != exitBadInput || !strings.Contains(o.err, "line 2: the format graphml holds one graph") {
		t.Errorf("got %+v", o)
	}
	if o := flis("", "convert", "--format", "dot", "--size", "80", "--timeout", "100ms", "hypercube:8"); o.status != exitStopped || !strings.HasSuffix(o.out, "}\n") {
		t.Errorf("a timeout gave the status %d and %s", o.status, o.err)
	}
}
