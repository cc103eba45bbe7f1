package main

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestServesTheSiteAndNothingElse(t *testing.T) {
	outside := t.TempDir()
	site := filepath.Join(outside, "dist")
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	check(os.Mkdir(site, 0o755))
	check(os.WriteFile(filepath.Join(site, "index.html"), []byte("the page"), 0o644))
	check(os.WriteFile(filepath.Join(site, "multirel.wasm"), []byte("the solver"), 0o644))
	check(os.WriteFile(filepath.Join(outside, "notes.txt"), []byte("private"), 0o644))
	check(os.Symlink("../notes.txt", filepath.Join(site, "link.txt")))
	root, err := os.OpenRoot(site)
	check(err)
	defer func() { check(root.Close()) }()
	get := func(path string) *httptest.ResponseRecorder {
		reply := httptest.NewRecorder()
		handler(root.FS()).ServeHTTP(reply, httptest.NewRequest(http.MethodGet, path, nil))
		return reply
	}

	if body := get("/").Body.String(); body != "the page" {
		t.Errorf("/ gave %q", body)
	}
	if kind := get("/multirel.wasm").Header().Get("Content-Type"); kind != "application/wasm" {
		t.Errorf("the wasm has type %q", kind)
	}
	for _, path := range []string{"/notes.txt", "/../notes.txt", "/%2e%2e/notes.txt", "/link.txt"} {
		if reply := get(path); reply.Code == http.StatusOK || strings.Contains(reply.Body.String(), "private") {
			t.Errorf("%s gave %d %q", path, reply.Code, reply.Body)
		}
	}
}
