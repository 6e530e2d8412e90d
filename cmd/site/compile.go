package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	esbuild "github.com/evanw/esbuild/pkg/api"
)

// compileWasm returns a Go command as gzipped WebAssembly.
func compileWasm(pkg string) ([]byte, error) {
	folder, err := os.MkdirTemp("", "flis-build")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	path := filepath.Join(folder, "program.wasm")
	command := exec.Command("go", "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", path, pkg)
	command.Env, command.Stderr = append(os.Environ(), "GOOS=js", "GOARCH=wasm"), os.Stderr
	if err := command.Run(); err != nil {
		return nil, fmt.Errorf("compiling %s: %w", pkg, err)
	}
	program, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	writer, _ := gzip.NewWriterLevel(&packed, 7) // higher levels take seconds more to save half a percent
	_, err = writer.Write(program)
	err = errors.Join(err, writer.Close())
	return packed.Bytes(), err
}

// goSupportScript returns the wasm_exec.js that matches the compiler.
func goSupportScript() (string, error) {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return "", err
	}
	return filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec.js"), nil
}

// bundle returns a script or style sheet with all that it imports, minified. Scripts to run first may be given.
func bundle(entry string, first ...string) (string, error) {
	result := esbuild.Build(esbuild.BuildOptions{
		EntryPoints:       []string{entry},
		Inject:            first,
		Bundle:            true,
		MinifyWhitespace:  true,
		MinifyIdentifiers: true,
		MinifySyntax:      true,
		Loader:            map[string]esbuild.Loader{".woff2": esbuild.LoaderDataURL},
		LogLevel:          esbuild.LogLevelWarning,
	})
	if len(result.Errors) > 0 {
		return "", fmt.Errorf("bundling %s failed", entry)
	}
	return string(result.OutputFiles[0].Contents), nil
}
