package disk

import (
	"context"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"strings"
)

// Walk yields the wanted regular files under root, and links to such files, in lexical order.
// Below the root it skips hidden folders, node_modules and links to folders, so it cannot loop.
// A folder that cannot be read is yielded with its error, and the walk goes on;
// if ctx ends, its error is the last thing yielded.
func Walk(ctx context.Context, root string, wanted func(path string) bool) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		switch info, err := os.Stat(root); {
		case err != nil:
			yield(root, cause(err))
		case info.IsDir():
			walkFolder(ctx, root, wanted, yield)
		case info.Mode().IsRegular() && wanted(root):
			yield(root, nil)
		}
	}
}

// walkFolder reports whether the walk goes on.
func walkFolder(ctx context.Context, folder string, wanted func(string) bool, yield func(string, error) bool) bool {
	entries, err := os.ReadDir(folder)
	if err != nil && !yield(folder, cause(err)) {
		return false
	}
	for _, entry := range entries {
		if err := ctx.Err(); err != nil {
			yield(folder, err)
			return false
		}
		name := entry.Name()
		switch path := filepath.Join(folder, name); {
		case !entry.IsDir():
			if wanted(path) && leadsToFile(path, entry) && !yield(path, nil) {
				return false
			}
		case strings.HasPrefix(name, "."), name == "node_modules":
		case !walkFolder(ctx, path, wanted, yield):
			return false
		}
	}
	return true
}

// leadsToFile passes over a dangling link without complaint: Emacs makes those as lock files.
func leadsToFile(path string, entry fs.DirEntry) bool {
	if entry.Type()&fs.ModeSymlink == 0 {
		return entry.Type().IsRegular()
	}
	_, err := statRegular(path)
	return err == nil
}
