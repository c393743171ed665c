# Set the image and the host name, and create the Secret that docs/deployment.md describes. Bring your own PostgreSQL.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: sitecalc
spec:
  replicas: 2
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels: {app.kubernetes.io/name: sitecalc}
  template:
    metadata:
      labels: {app.kubernetes.io/name: sitecalc}
    spec:
      automountServiceAccountToken: false
      # They would add variables named SITECALC_PORT and the like.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 35
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: sitecalc}
      containers:
        - name: sitecalc
          image: registry.example.com/sitecalc:1.0.0
          ports:
            - {name: http, containerPort: 8000}
          envFrom:
            - secretRef: {name: sitecalc}
          env:
            - name: SITECALC_PUBLIC_URL
              value: https://calc.example.com
            # Named, so that a pod cannot start without it and keep its state on a disk that goes with the pod.
            - name: SITECALC_DATABASE_URL
              valueFrom:
                secretKeyRef: {name: sitecalc, key: SITECALC_DATABASE_URL}
          startupProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 2
            failureThreshold: 90
          readinessProbe:
            httpGet: {path: /readyz, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
          lifecycle:
            # Keep serving until the ingress has stopped sending.
            preStop:
              exec: {command: [sleep, "5"]}
          resources:
            requests: {cpu: 250m, memory: 256Mi}
            limits: {memory: 768Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: derived, mountPath: /var/lib/sitecalc}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: derived, emptyDir: {}}
        - {name: tmp, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata:
  name: sitecalc
spec:
  selector: {app.kubernetes.io/name: sitecalc}
  ports:
    - {name: http, port: 80, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: sitecalc
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: sitecalc}
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: sitecalc
spec:
  tls:
    - hosts: [calc.example.com]
      secretName: sitecalc-tls
  rules:
    - host: calc.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: sitecalc
                port: {name: http}
