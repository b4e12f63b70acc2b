"""The text format of MarcEdit and MARCMaker."""
