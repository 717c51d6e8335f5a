"""Where a catalogue has each kind of record. Apart from the models, so that a scan can start before they are made."""

FOLDERS = {
    "format": "pathways/formats",
    "platform": "pathways/platforms",
    "system": "software/systems",
    "application": "software/applications",
    "image": "software/images",
    "emulator": "emulators",
    "tool": "software/tools",
    "profile": "specs/profiles",
    "pinned": "pathways/pinned",
    "ranking": "pathways",
    "assessment": "pathways/assessments",
}
