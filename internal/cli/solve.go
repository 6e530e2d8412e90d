package cli

import (
	"context"
	"flag"
	"math/big"
	"strconv"
	"strings"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/report"
	"flis/internal/solve"
)

var solveCommand = command{
	name:     "solve",
	operands: "GRAPH",
	about:    "Find the most leaves of an induced subtree, for every size",
	examples: []string{
		"flis solve petersen",
		"flis solve --json --trees --count grid:6x6",
		"flis solve --size 12 --require 0,0 --forbid 2,2 grid:5x5",
		"flis solve --timeout 30s hypercube:7",
		"geng 8 | flis solve --json -",
	},
	define: func(flags *flag.FlagSet) action {
		var s solveFlags
		s.define(flags)
		flags.BoolVar(&s.trees, "trees", false, "add a best tree of each size")
		flags.BoolVar(&s.count, "count", false, "add the number of fully leafed trees of each size")
		flags.Func("shard", "search only share `i/n`, from 0/n to n-1/n, and print JSON for flis merge", s.setShard)
		return s.run
	},
}

type solveFlags struct {
	question
	trees, count bool
}

func (s *solveFlags) setShard(text string) error {
	before, after, _ := strings.Cut(text, "/")
	index, indexFault := strconv.Atoi(before)
	count, countFault := strconv.Atoi(after)
	if indexFault != nil || countFault != nil || count < 1 || count > report.MostShards {
		return usagef("write it as i/n, for example 0/16")
	}
	s.request.Shard = solve.Share{Index: index, Count: count}
	return nil
}

func (s *solveFlags) run(ctx context.Context, console Console, operands []string) error {
	if err := s.check(); err != nil {
		return err
	}
	if s.request.Shard.Count > 0 {
		if s.count {
			return usagef("a shard cannot count, because it does not know the optimum")
		}
		s.json, s.trees = true, true
	}
	console.headingsShown = !s.json
	return eachInput(ctx, operands[0], console, func(in input) error {
		r, stopped, err := s.solve(ctx, console, in.Graph.Graph)
		if err == nil {
			err = printReport(console, in.heading, r, s.json)
		}
		if err != nil || !stopped {
			return err
		}
		if r.Exact && s.count {
			console.tell("flis: %s: stopped before the trees were counted\n", in.title)
		} else if r.Exact {
			return nil
		}
		return errStopped
	})
}

func (s *solveFlags) solve(ctx context.Context, console Console, g *graph.Graph) (r *report.Report, stopped bool, err error) {
	var counts []*big.Int
	run, stopped, err := s.ask(ctx, console, g, func(run *solve.Run, pulse engine.Pulse) (err error) {
		if err = run.Solve(pulse); err == nil && s.count {
			counts, err = run.Count(run.Result().Leaves, pulse)
		}
		return err
	})
	if err != nil {
		return nil, false, err
	}
	result := run.Result()
	r = report.New(g, result.Engine, s.request.Size, result.Leaves, result.Upper)
	if s.trees {
		r.AddTrees(g, result.Tree)
	}
	r.AddCounts(counts)
	if shard := s.request.Shard; shard.Count > 0 {
		r.Shard = &report.Shard{Index: shard.Index, Count: shard.Count, Job: run.Job(), Finished: !stopped}
		r.Exact = shard.Count == 1 && !stopped
	}
	return r, stopped, nil
}
