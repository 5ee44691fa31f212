// Build writes the static site into dist/. Run it from the root of the checkout, after "npm ci".
//
// Everything but index.html goes into one folder named after its content, so a browser or a host's
// cache can never mix the files of two releases. The modules are compressed here, because static hosts
// seldom compress WebAssembly.
package main

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// A site is the release's files, by name. A name may have folders in it.
type site map[string][]byte

func main() {
	build, ok := map[string]func() error{"": buildSite, "module": buildModule}[strings.Join(os.Args[1:], " ")]
	if !ok {
		fmt.Fprintln(os.Stderr, "usage: go run ./build [module]")
		os.Exit(2)
	}
	if err := build(); err != nil {
		fmt.Fprintln(os.Stderr, "build:", err)
		os.Exit(1)
	}
}

func buildSite() error {
	s := site{}
	for _, step := range []func() error{s.addModules, s.addScripts, s.addStatic, s.addNotices, s.checkSizes, s.write} {
		if err := step(); err != nil {
			return err
		}
	}
	return nil
}

// output runs a program with the extra environment, and returns what it prints.
func output(env []string, program string, args ...string) ([]byte, error) {
	cmd := exec.Command(program, args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), env...), os.Stderr
	printed, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("%s %s: %w", program, strings.Join(args, " "), err)
	}
	return printed, nil
}

func goroot() (string, error) {
	root, err := output(nil, "go", "env", "GOROOT")
	return strings.TrimSpace(string(root)), err
}

// writeFile also makes the file's folder.
func writeFile(path string, content []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	return os.WriteFile(path, content, 0o644)
}

func (s site) addFolder(folder string) error {
	files := os.DirFS(folder)
	return fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			s[name], err = fs.ReadFile(files, name)
		}
		return err
	})
}

func (s site) addStatic() (err error) {
	for _, path := range []string{"web/canvas.html", "assets/icon.svg"} {
		if s[filepath.Base(path)], err = os.ReadFile(path); err != nil {
			return err
		}
	}
	return nil
}

func (s site) write() error {
	hash := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(s)) {
		hash.Write(s[name])
	}
	release := fmt.Sprintf("app-%x", hash.Sum(nil)[:5])
	page, err := os.ReadFile("index.html")
	if err != nil {
		return err
	}
	if err := os.RemoveAll("dist"); err != nil {
		return err
	}
	for name, content := range s {
		if err := writeFile(filepath.Join("dist", release, name), content); err != nil {
			return err
		}
	}
	return os.WriteFile(filepath.Join("dist", "index.html"), bytes.ReplaceAll(page, []byte(`"app/`), []byte(`"`+release+"/")), 0o644)
}
