;;; reckon.el --- Modes for Reckon's five languages, served by Eglot  -*- lexical-binding: t -*-

;; Package-Requires: ((emacs "28.1") (eglot "1.9"))

;;; Commentary:

;; Load this file and open a script.  The `reckon' program must be on `exec-path'.

;;; Code:

(require 'eglot)

(defmacro reckon--define-mode (id name extension syntax keywords)
  "Define the mode for the language ID, called NAME, in files with EXTENSION.
SYNTAX maps strings to the syntax class of their characters.
KEYWORDS are highlighted."
  (let ((mode (intern (format "%s-mode" id))))
    `(progn
       (define-derived-mode ,mode prog-mode ,name
         ,(format "Major mode for %s scripts." name)
         (dolist (entry ',(cons '("\"+-*/%<>=&|" . ".") syntax))
           (mapc (lambda (character) (modify-syntax-entry character (cdr entry)))
                 (car entry)))
         (when (eq (char-syntax ?#) ?<)
           (modify-syntax-entry ?\n ">")
           (setq-local comment-start "# "))
         (setq-local indent-tabs-mode nil
                     tab-width 2
                     font-lock-defaults '((,(regexp-opt keywords 'symbols)))))
       (add-to-list 'auto-mode-alist '(,(format "\\.%s\\'" extension) . ,mode))
       ;; An entry for each mode, since Eglot 1.9 has one language id for each server.
       (add-to-list 'eglot-server-programs '(,mode "reckon" "lsp"))
       (add-hook ',(intern (format "%s-hook" mode)) #'eglot-ensure))))

(reckon--define-mode reckon "Reckon" "rk"
  (("#" . "<") ("'\"" . "\""))
  ("if" "then" "else" "let" "lambda" "λ" "while" "for" "in" "break" "continue" "return"
   "true" "false" "none" "import"))

(reckon--define-mode lambda "λanguage" "lambda"
  (("#" . "<") ("\"" . "\"") ("?!-<>=" . "_"))
  ("if" "then" "else" "let" "lambda" "λ" "true" "false"))

(reckon--define-mode printly "Printly" "printly" (("'" . "\"")) ("if" "else" "true" "false"))
(reckon--define-mode ael "AEL" "ael" () ())
(reckon--define-mode tapdigit "TapDigit" "tapdigit" () ())

(provide 'reckon)

;;; reckon.el ends here
