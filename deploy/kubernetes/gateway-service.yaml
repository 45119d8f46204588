# Plain HTTP, within the cluster. An ingress should add TLS, since requests carry the token.
apiVersion: v1
kind: Service
metadata:
  name: credal-gateway
  labels:
    app.kubernetes.io/name: credal-gateway
spec:
  selector:
    app.kubernetes.io/name: credal-gateway
  ports:
    - name: http
      port: 8080
      targetPort: http
