# For examples/workflows only.
rules:
  unpinned-uses:
    config:
      policies:
        '*': ref-pin # a commit in a file to paste would go stale
  artipacked:
    disable: true # Ripple fetches the base with the checkout's credentials, and uploads nothing from .git
