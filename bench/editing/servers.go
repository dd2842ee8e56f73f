package editing

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
)

const (
	typeScriptVersion = "7.1.2"
	goplsVersion      = "v0.23.0"
)

// server says how to start a language server, and what it needs around it.
type server struct {
	name    string
	dialect dialect
	command []string
	// env is added to the environment.
	env      []string
	settings object
	// project has the files that stand beside the sheet, by name.
	project map[string]string
	// evaluates is set if a hover must show the value. Others only have to know the type.
	evaluates bool
}

// reckonServer builds the server into a scratch folder, unless a binary is given.
func reckonServer(binary, scratch string) (*server, error) {
	if binary == "" {
		binary = filepath.Join(scratch, "reckon")
		build := exec.Command("go", "build", "-C", "..", "-o", binary, "./cmd/reckon")
		build.Env = append(os.Environ(), "CGO_ENABLED=0") // as it is shipped
		if err := run(build); err != nil {
			return nil, err
		}
	}
	binary, err := filepath.Abs(binary)
	if err != nil {
		return nil, err
	}
	return &server{
		name: "Reckon", dialect: reckonDialect, command: []string{binary, "lsp", "--stdio"},
		settings: object{}, evaluates: true,
	}, nil
}

// peerServers installs the peers into the user's cache, unless they are there.
func peerServers(scratch string) (typeScript, gopls *server, err error) {
	cache, err := os.UserCacheDir()
	if err != nil {
		return nil, nil, err
	}
	cache = filepath.Join(cache, "reckon")
	if typeScript, err = typeScriptServer(cache); err != nil {
		return nil, nil, err
	}
	gopls, err = goplsServer(cache, scratch)
	return typeScript, gopls, err
}

func typeScriptServer(cache string) (*server, error) {
	home := filepath.Join(cache, "typescript-"+typeScriptVersion)
	// This is the native binary. The package's own `tsc` is a Node script around it.
	binary, err := installed(
		filepath.Join(home, "node_modules", "@typescript", "typescript-*", "lib", "tsc"),
		exec.Command("npm", "install", "--prefix", home, "--ignore-scripts", "--no-audit", "--no-fund",
			"--save-exact", "typescript@"+typeScriptVersion))
	if err != nil {
		return nil, err
	}
	return &server{
		name: "TypeScript", dialect: typeScriptDialect,
		command: []string{binary, "--lsp", "--stdio"},
		// Type acquisition is what would use the network.
		settings: object{"tsserver": object{"automaticTypeAcquisition": object{"enabled": false}}},
		project:  map[string]string{"tsconfig.json": `{"typeAcquisition": {"enable": false}}`},
	}, nil
}

func goplsServer(cache, scratch string) (*server, error) {
	home := filepath.Join(cache, "gopls-"+goplsVersion)
	install := exec.Command("go", "install", "golang.org/x/tools/gopls@"+goplsVersion)
	install.Env = append(os.Environ(), "GOBIN="+home)
	binary, err := installed(filepath.Join(home, "gopls"), install)
	if err != nil {
		return nil, err
	}
	// Telemetry is a setting of the user's, so it is turned off in a configuration of our own.
	env := []string{
		"XDG_CONFIG_HOME=" + filepath.Join(scratch, "config"), "GOPLSCACHE=" + filepath.Join(scratch, "gopls-cache"),
		"GOPROXY=off", "GOTOOLCHAIN=local", "GOWORK=off",
	}
	telemetryOff := exec.Command("go", "telemetry", "off")
	telemetryOff.Dir, telemetryOff.Env = scratch, append(os.Environ(), env...)
	if err := run(telemetryOff); err != nil {
		return nil, err
	}
	return &server{
		name: "gopls", dialect: goDialect, command: []string{binary, "serve"},
		env: env, settings: object{}, project: map[string]string{"go.mod": "module sheet\n\ngo 1.21\n"},
	}, nil
}

// installed finds the file that matches a pattern, after installing it if there is none.
func installed(pattern string, install *exec.Cmd) (string, error) {
	found, err := filepath.Glob(pattern)
	if err == nil && len(found) == 0 {
		log.Printf("installing: %v", install)
		if err := run(install); err != nil {
			return "", err
		}
		found, err = filepath.Glob(pattern)
	}
	if err != nil {
		return "", err
	}
	if len(found) == 0 {
		return "", fmt.Errorf("%v did not make %s", install, pattern)
	}
	return found[0], nil
}

func run(cmd *exec.Cmd) error {
	if output, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%v: %w\n%s", cmd, err, output)
	}
	return nil
}
