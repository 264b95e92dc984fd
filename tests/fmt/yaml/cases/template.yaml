replicas:   {{ .Values.count }}
ports: [80,443]
