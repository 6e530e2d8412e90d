package cli

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"strings"
	"time"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/solve"
)

// question holds the flags that solve and list share.
type question struct {
	json            bool
	timeout         time.Duration
	require, forbid []string
	mebibytes       int64
	request         solve.Request
}

func (q *question) define(flags *flag.FlagSet) {
	flags.BoolVar(&q.json, "json", false, "print JSON, one line a result")
	flags.StringVar(&q.request.Engine, "engine", solve.Auto, "the algorithm, by `name`: "+strings.Join(solve.Engines(), ", "))
	flags.IntVar(&q.request.Size, "size", 0, "only trees of this `number` of vertices")
	flags.IntVar(&q.request.Workers, "workers", 0, "the `number` of threads (default: one a core)")
	flags.Int64Var(&q.mebibytes, "memory", solve.DefaultMemory>>20, fmt.Sprintf("the width engine's budget, in `MiB` (default %d)", solve.DefaultMemory>>20))
	appendTo := func(lists *[]string) func(string) error {
		return func(list string) error {
			*lists = append(*lists, list)
			return nil
		}
	}
	flags.Func("require", "only trees that hold these `vertices`: a,b or 0,0;2,1", appendTo(&q.require))
	flags.Func("forbid", "only trees that avoid these `vertices`", appendTo(&q.forbid))
	defineTimeout(flags, &q.timeout)
}

func (q *question) check() error {
	if q.mebibytes < 1 || q.mebibytes > 1<<30 {
		return usagef("memory must be a positive number of MiB")
	}
	q.request.Memory = q.mebibytes << 20
	if err := q.request.CheckSettings(); err != nil {
		return usageError(err.Error())
	}
	return nil
}

// ask prepares the run for a graph, and calls work with a pulse that keeps the time and shows progress.
func (q *question) ask(ctx context.Context, console Console, g *graph.Graph, work func(*solve.Run, engine.Pulse) error) (run *solve.Run, stopped bool, err error) {
	request := q.request
	request.Graph = g
	if request.Required, err = verticesNamed(g, q.require); err != nil {
		return nil, false, err
	}
	if request.Forbidden, err = verticesNamed(g, q.forbid); err != nil {
		return nil, false, err
	}
	if run, err = solve.New(request); err != nil {
		return nil, false, err
	}
	ctx, cancel := within(ctx, q.timeout)
	defer cancel()
	var show func(*solve.Result)
	if console.ErrIsTerminal {
		progress := newProgressLine(console)
		defer progress.erase()
		show = progress.show
	}
	err = work(run, run.Pulse(ctx, show))
	if err != nil && errors.Is(err, ctx.Err()) {
		return run, true, nil
	}
	return run, false, err
}

// verticesNamed reads lists of names. Commas separate names, but a grid's names hold commas too,
// so at each point the fewest fields that name a vertex are taken. A semicolon always separates.
func verticesNamed(g *graph.Graph, lists []string) (vertices []int, err error) {
	for group := range strings.SplitSeq(strings.Join(lists, ";"), ";") {
		name := ""
		for field := range strings.SplitSeq(group, ",") {
			name = strings.TrimPrefix(name+","+strings.TrimSpace(field), ",")
			if v, ok := g.Vertex(name); ok {
				vertices, name = append(vertices, v), ""
			}
		}
		if name != "" {
			return nil, fmt.Errorf("the graph has no vertex %q", name)
		}
	}
	return vertices, nil
}

func defineTimeout(flags *flag.FlagSet, timeout *time.Duration) {
	flags.Func("timeout", "give up on a graph after this `time`, such as 30s or 2h", func(text string) (err error) {
		if *timeout, err = time.ParseDuration(text); err != nil || *timeout < 0 {
			return usagef("write a time such as 30s or 2h")
		}
		return nil
	})
}

// within limits a context, unless the timeout is 0.
func within(ctx context.Context, timeout time.Duration) (context.Context, context.CancelFunc) {
	if timeout == 0 {
		return ctx, func() {}
	}
	return context.WithTimeout(ctx, timeout)
}
