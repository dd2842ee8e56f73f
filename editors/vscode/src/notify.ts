import { window } from 'vscode';

import { withoutLinks } from './text';

// Every notification goes through here, since a message may quote a script or a workspace's setting.

export function inform(message: string): void {
  void window.showInformationMessage(withoutLinks(message));
}

/** Shows an error with a button for each action. */
export function alert(message: string, actions: Record<string, () => unknown>): void {
  void window
    .showErrorMessage(withoutLinks(message), ...Object.keys(actions))
    .then((choice) => choice && actions[choice]?.());
}
