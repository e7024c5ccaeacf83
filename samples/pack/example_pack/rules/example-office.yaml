format: 1
name: example-office
extends: ir-2800-4
rules:
  - id: office.certificate
    title: Panel walls need a test certificate
    subject: wall_panel
    when: wall.construction == 'panel'
    require: office.tested
    severity: warning
    source: {document: Office manual, provenance: screening}
    message: The type '{wall.type}' names no certificate.
    fix: Give its number in the property Office.TestCertificate.
    examples:
      pass: {wall.construction: panel, office.tested: true}
      fail: {wall.construction: panel, office.tested: false}
